packages:
  - packages/*
  - apps/*
  - examples/*
  - bench
  - checks

# Any `pnpm <script>` installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Its binary comes in a package of its own, so it needs no install script.
allowBuilds:
  esbuild: false

catalog:
  '@types/node': ^20.19.0
  typescript: ~6.0.3
  vite: ^8.4.4
  vitest: ^4.1.12
  '@sveltejs/vite-plugin-svelte': ^7.3.3
  '@types/react': ^19.2.0
  jsdom: ^26.1.0
  react: ^19.3.1
  react-dom: ^19.3.1
  svelte: ^5.61.1
  svelte-check: ^4.8.1
  vue: ^3.5.47
