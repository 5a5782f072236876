# A second project beside the shop: it joins one of the shop's networks, and keeps a log growing.
name: monitoring

services:
  collector:
    image: fixture:busybox
    command: sh -c 'while sleep 2; do echo "$$(date -u +%FT%T.000Z) 192.0.2.7 GET /status 200 2ms" >> /logs/access.log; done'
    stop_grace_period: 0s
    networks: [default, shop]
    volumes: ['config:/etc/collector:ro', 'logs:/logs']
  viewer:
    image: fixture:busybox
    command: httpd -f -p 3000 -h /logs
    stop_grace_period: 0s
    ports: ['127.0.0.1:3000:3000']
    volumes: ['logs:/logs:ro']

networks:
  shop: { name: shop_front, external: true }

volumes:
  config:
  logs:
