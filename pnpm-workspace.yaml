packages:
  - packages/*
  - apps/*
  - examples/checksum
  - bench

# Any `pnpm <script>` installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

catalog:
  '@types/node': ^20.19.0
  typescript: ~6.0.3
  vite: ^8.4.4
  vitest: ^4.1.12
