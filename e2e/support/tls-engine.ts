import { join } from 'node:path';
import { driverFor, type Engine } from './engine/engine';
import type { EngineSpec } from './engine/driver';
import { readFileSync } from 'node:fs';
import { privateEngine } from './engines';
import { makeCertificates, serveWith } from './remote';

// Passes bytes on unread, so the TLS session is with dockerd itself.
const relay = `
import os, socket, threading
engine = socket.create_connection(('127.0.0.1', 2376))
engine.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
def send():
    while chunk := os.read(0, 1 << 16): engine.sendall(chunk)
    engine.shutdown(socket.SHUT_WR)
threading.Thread(target=send, daemon=True).start()
with open(1, 'wb') as client:
    while chunk := engine.recv(1 << 16): client.write(chunk); client.flush()
`;

/** A private engine that demands client certificates inside its namespace, and a loopback port that leads there. */
export async function tlsEngine(): Promise<{ engine: Engine; port: number; certificates: string }> {
  const certificates = await makeCertificates();
  const engine = await privateEngine({
    extraArgs: [
      '--host=tcp://127.0.0.1:2376',
      '--tlsverify',
      `--tlscacert=${join(certificates, 'ca.pem')}`,
      `--tlscert=${join(certificates, 'server-cert.pem')}`,
      `--tlskey=${join(certificates, 'server-key.pem')}`,
    ],
  });
  const spec = JSON.parse(readFileSync(join(engine.directory, 'engine.json'), 'utf8')) as EngineSpec;
  const python = await engine.sh('python3 -c "import sys; print(sys.executable)"');
  const port = await serveWith([...driverFor(spec).enter, python, '-S', '-c', relay]);
  return { engine, port, certificates };
}
