# Any image with Node 20 or newer, npm, a shell, ldd and GNU tar, on glibc: the helper image is made from these.
ARG BASE_IMAGE=node:22-bookworm-slim

FROM ${BASE_IMAGE} AS build
WORKDIR /source
COPY . .
RUN node scripts/build.js --if-stale \
  && npm install --global --prefix /opt/stowage --omit=optional "./$(npm pack --silent)"

FROM ${BASE_IMAGE}
COPY --from=build /opt/stowage /opt/stowage
ENV PATH=/opt/stowage/bin:$PATH STOWAGE_HOME=/var/lib/stowage
VOLUME /var/lib/stowage
EXPOSE 4747
ENTRYPOINT ["stowage"]
# Every interface of the container. Publish the port on the host's loopback only, as compose.yaml does.
CMD ["--host", "0.0.0.0", "--no-open"]
