/** The environment without the settings of `npm run`, which would point another install at this checkout. */
export const NPM_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name)),
);

/** For a process that needs no network: reading extra certificates adds about 60 ms to each start of Node. */
export const OFFLINE = { NODE_EXTRA_CA_CERTS: undefined };
