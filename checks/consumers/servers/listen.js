// Usage: tsx listen.js <kind>. Serves one of the docs' apps on loopback, and prints the port.
import { getRequestListener } from '@hono/node-server'
import compression from 'compression'
import express from 'express'
import { createServer } from 'node:http'
import { app as expressApp } from './express.ts'
import { app as honoApp } from './hono.ts'

const listeners = {
  Hono: getRequestListener(honoApp.fetch),
  'Express with compression': express().use(compression({ threshold: 0 }), expressApp),
  'Express after its JSON parser': express().use(express.json(), expressApp),
}
const server = createServer(listeners[process.argv[2]])
server.listen(0, '127.0.0.1', () => console.log(`${server.address().port}`))
