require('node:fs').writeSync(1, 'preloaded\n')
