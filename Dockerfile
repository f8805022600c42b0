# Both stages need the same Node and C library, since the SQLite driver is compiled for them.
ARG NODE_VERSION=26

# The full image has Python, make and g++, for when no prebuilt driver can be had.
FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
# npm's `prepare` hook builds, so the sources must be there before the install.
COPY nest-cli.json tsconfig.json tsconfig.build.json vite.config.js vite.server.config.js ./
COPY scripts scripts
COPY src src
RUN npm ci --no-audit --no-fund \
  && test -x dist/main.js \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:${NODE_VERSION}-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY package.json LICENSE /app/
RUN ln -s /app/dist/main.js /usr/local/bin/hallpass \
  && install -d -o node -g node -m 700 /data
# The user `node`, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/ready`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
# No shell and no npm in between, so SIGTERM reaches the server.
ENTRYPOINT ["hallpass"]
CMD ["serve"]
