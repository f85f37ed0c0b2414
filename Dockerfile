# The full image has the compiler that SQLite needs where its binary cannot be downloaded.
FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp \
  && npm install --global --prefix /opt/hotdrop /tmp/hotdrop-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/hotdrop /opt/hotdrop
ENV PATH=/opt/hotdrop/bin:$PATH HOST=0.0.0.0 PORT=3000 HOTDROP_DATA_DIR=/data
# A new volume takes its owner from this folder.
RUN install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1), () => process.exit(1))"]
CMD ["hotdrop", "start"]
