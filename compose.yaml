# docker compose up -d, then docker compose logs for the sign-in link.
name: stowage

services:
  dashboard:
    build: .
    restart: unless-stopped
    ports:
      - 127.0.0.1:4747:4747
    volumes:
      - /var/run/docker.sock:/var/run/docker.sock
      # The token, backups and safety copies.
      - home:/var/lib/stowage

volumes:
  home:
