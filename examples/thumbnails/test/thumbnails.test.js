import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, onTestFinished, test } from 'vitest'

const MAIN = join(import.meta.dirname, '../dist/main.js')

test('each picture of a folder gets an upright thumbnail, and a broken one is named', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pictures-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const picture = () =>
    sharp({ create: { width: 800, height: 400, channels: 3, background: 'teal' } })
  await picture().toFile(join(folder, 'wide.png'))
  await picture().withMetadata({ orientation: 6 }).toFile(join(folder, 'turned.JPG'))
  writeFileSync(join(folder, 'broken.jpg'), 'not a picture')
  writeFileSync(join(folder, 'notes.txt'), 'not a picture')

  const { stdout, stderr, status } = spawnSync(process.execPath, [MAIN, folder], {
    encoding: 'utf8',
  })
  expect([stdout, status]).toEqual(['Made 2 of 3 thumbnails.\n', 1])
  expect(stderr).toMatch(/broken\.jpg: .*unsupported image format/)
  const sizes = {}
  for (const name of readdirSync(join(folder, 'thumbnails'))) {
    const { width, height } = await sharp(join(folder, 'thumbnails', name)).metadata()
    sizes[name] = [width, height]
  }
  expect(sizes).toEqual({ 'turned.JPG.webp': [100, 200], 'wide.png.webp': [200, 100] })
})
