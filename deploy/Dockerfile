# From the repository's root: docker build --file deploy/Dockerfile --tag befund .

FROM node:24-bookworm AS build
WORKDIR /befund
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /befund
COPY --from=build /befund/package.json ./
COPY --from=build /befund/node_modules node_modules
COPY --from=build /befund/dist dist
RUN install --directory --owner node --mode 700 /data

USER node
ENV BEFUND_DATA=/data BEFUND_HOST=0.0.0.0
VOLUME /data
EXPOSE 7400-7404
HEALTHCHECK CMD ["node", "--eval", "fetch('http://127.0.0.1:7405/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]

ENTRYPOINT ["node", "/befund/dist/cli/main.js"]
CMD ["up"]
