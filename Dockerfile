FROM node:24-bookworm-slim

RUN apt-get update \
  && apt-get install -y --no-install-recommends libreoffice-writer fonts-liberation fonts-crosextra-carlito \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /app /data

USER node
WORKDIR /app
COPY --chown=node:node package.json package-lock.json .npmrc ./
# The image has Node and LibreOffice already, so their npm builds would only add weight.
RUN npm ci --omit=dev \
  && rm -rf node_modules/node-linux-* node_modules/@matbee \
  && npm cache clean --force
COPY --chown=node:node . .
RUN node bin/sheetwright.mjs build && rm -rf .next/cache

ENV HOST=0.0.0.0 PORT=3000 SHEETWRIGHT_DATA_DIR=/data
EXPOSE 3000
VOLUME /data
ENTRYPOINT ["node", "bin/sheetwright.mjs"]
CMD ["start"]
