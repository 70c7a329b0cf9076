// An MQTT broker on loopback.
import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { createServer as createTlsServer, type TlsOptions } from 'node:tls'
import { Aedes } from 'aedes'

interface BrokerOptions {
  port?: number
  login?: { username: string; password: string }
  tls?: TlsOptions
}

export async function startBroker({ port = 0, login, tls }: BrokerOptions = {}) {
  // With a limit, aedes queues messages, and overflows the stack as it drains a long queue.
  const aedes = await Aedes.createBroker({ concurrency: 0 })
  if (login)
    aedes.authenticate = (_client, username, password, answer) =>
      answer(null, username === login.username && password?.toString() === login.password)
  const server = tls ? createTlsServer(tls, aedes.handle) : createServer(aedes.handle)
  const sockets = new Set<Socket>()
  server.on('connection', (socket: Socket) => {
    sockets.add(socket.setNoDelay())
    socket.on('close', () => sockets.delete(socket))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const chosen = (server.address() as AddressInfo).port
  return {
    aedes,
    port: chosen,
    url: `${tls ? 'mqtts' : 'mqtt'}://127.0.0.1:${chosen}`,
    /** With no goodbye to anyone, as in a crash. */
    async close() {
      server.close()
      for (const socket of sockets) socket.destroy()
      await new Promise<void>((resolve) => aedes.close(resolve))
    },
  }
}
