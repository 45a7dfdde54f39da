packages:
  - packages/*
  - apps/*
  - examples/*
  - bench
  - checks

# Any `pnpm <script>` installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Whichever pnpm is running does the work, if `engines` allows it. To switch to the one that
# `packageManager` names would need a signature, which most mirrors of the registry do not pass on.
pmOnFail: ignore

# Their binaries come in packages of their own, so they need no install script.
allowBuilds:
  esbuild: false
  msgpackr-extract: false

catalog:
  '@types/node': ^20.19.0
  typescript: ~6.0.3
  vite: ^8.4.4
  vitest: ^4.1.12
  '@sveltejs/vite-plugin-svelte': ^7.3.3
  '@types/react': ^19.2.0
  bullmq: ^6.7.12
  ioredis: ^6.2.0
  jsdom: ^26.1.0
  react: ^19.3.1
  react-dom: ^19.3.1
  svelte: ^5.61.1
  svelte-check: ^4.8.1
  vue: ^3.5.47
