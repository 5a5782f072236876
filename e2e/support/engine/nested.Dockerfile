# Docker in Docker, with what the fixtures need. Alpine's own BusyBox has no httpd.
ARG BASE
FROM ${BASE}
RUN apk add --no-cache python3 tar
COPY --from=busybox:musl /bin/busybox /usr/local/bin/busybox.static
