FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# The image holds what the npm package holds, with the locked versions of its dependencies.
RUN npm pack --ignore-scripts --silent && tar -xzf jetway-*.tgz && cp package-lock.json package/
WORKDIR /source/package
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /source/package .
RUN mkdir data && chown 1000:1000 data
USER 1000:1000
ENV NODE_ENV=production HOST=0.0.0.0 DATA_DIR=/app/data
EXPOSE 4000
ENTRYPOINT ["node", "dist/scripts/jetway.js"]
CMD ["up"]
