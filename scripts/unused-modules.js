// dockerode loads an ssh client and BuildKit's gRPC stack up front. Stowage uses neither, and the ssh client has
// native parts that cannot be bundled.
export const unusedDockerodeModules = Object.fromEntries(
  ['ssh2', '@grpc/grpc-js', '@grpc/proto-loader', 'protobufjs'].map((name) => [name, './server/engine/unused.ts']),
);
