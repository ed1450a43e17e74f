FROM node:24-slim AS source
WORKDIR /app
ENV NEXT_TELEMETRY_DISABLED=1
COPY package.json package-lock.json .npmrc ./
RUN npm ci
COPY . .

# For migrations, the worker and the other commands.
FROM source AS tools
ENV NODE_ENV=production
USER node
CMD ["npm", "run", "worker"]

FROM source AS build
RUN npm run build:standalone

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production NEXT_TELEMETRY_DISABLED=1 HOSTNAME=0.0.0.0 PORT=3000
COPY --from=build --chown=node /app/.next/standalone ./
USER node
EXPOSE 3000
CMD ["node", "server.js"]
