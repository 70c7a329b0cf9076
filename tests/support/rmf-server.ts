// A stand-in for rmf-web's API server, from its routes (api_server/routes/fleets.py and tasks/tasks.py) and the
// schemas of rmf_api_msgs. Like the real one, it makes each task's id and takes the same request twice.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { floorOf } from '../../src/shared/model/scenario.ts'

export const TOKEN = 'header.claims.signature'

export async function startRmfServer({ site, robots: ours }, fleet = 'wardhive') {
  const locate = (id) => {
    const location = site.locations.find((location) => location.id === id)
    return location && { map: floorOf(location), x: location.x, y: location.y, yaw: 0 }
  }
  const robots = Object.fromEntries(
    ours.map(({ id }) => [
      id,
      { name: id, status: 'idle', task_id: '', location: locate('hall'), battery: 0.9, issues: [] },
    ]),
  )
  const tasks = new Map()
  const requests = []
  const faults = { dropsNextAnswer: false, isFleetGone: false }
  const placeOf = ({ activity: { description } }) => description.activities?.[0].description ?? description
  const fleetState = () => {
    if (!faults.isFleetGone) for (const robot of Object.values(robots)) robot.unix_millis_time = Date.now()
    return { name: fleet, robots }
  }

  function book(body) {
    const { robot: name, request } = body
    const unknown = request.description.phases.map(placeOf).find((place) => !locate(place))
    if (unknown || !robots[name] || body.fleet !== fleet)
      return [
        400,
        {
          success: false,
          errors: [
            {
              code: 5,
              category: 'Invalid request format',
              detail: `waypoint name [${unknown}] cannot be found`,
            },
          ],
        },
      ]
    requests.push(body)
    const booking = { id: randomUUID(), labels: request.labels, requester: request.requester }
    const pending = request.description.phases.map((_, at) => at + 1).slice(1)
    const state = {
      booking,
      status: 'underway',
      assigned_to: { group: fleet, name },
      completed: [],
      active: 1,
      pending,
    }
    tasks.set(booking.id, { state, phases: request.description.phases })
    Object.assign(robots[name], { status: 'working', task_id: booking.id })
    return [200, { success: true, state }]
  }

  function end({ state }, status) {
    state.status = status
    Object.assign(robots[state.assigned_to.name], { status: 'idle', task_id: '' })
  }

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const route = `${request.method} ${pathname}`
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [401, { detail: 'Not authenticated' }]
    if (route === 'GET /fleets') return [200, [fleetState()]]
    if (route === `GET /fleets/${fleet}/state`) return [200, fleetState()]
    if (route === 'POST /tasks/robot_task') return book(await json(request))
    if (route === 'GET /tasks')
      return [
        200,
        [...tasks.values()]
          .map(({ state }) => state)
          .filter(({ booking }) => booking.labels.includes(searchParams.get('label'))),
      ]
    if (route === 'POST /tasks/cancel_task') {
      const { type, task_id } = await json(request)
      if (type !== 'cancel_task_request' || !tasks.has(task_id))
        return [500, { detail: 'rmf service timed out' }]
      end(tasks.get(task_id), 'canceled')
      return [200, { success: true }]
    }
    const task = tasks.get(/^GET \/tasks\/(.+)\/state$/.exec(route)?.[1])
    return task ? [200, task.state] : [404, { detail: 'Not Found' }]
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request)
    if (faults.dropsNextAnswer && request.method === 'POST') {
      faults.dropsNextAnswer = false
      return void request.socket.destroy()
    }
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())

  /** The robot completes this many phases of its task. */
  function work(name, phases = Infinity) {
    const task = tasks.get(robots[name].task_id)
    const { state } = task
    for (; phases > 0 && state.status === 'underway'; phases--) {
      robots[name].location = locate(placeOf(task.phases[state.active - 1]))
      state.completed.push(state.active)
      if (state.pending.length > 0) state.active = state.pending.shift()
      else end(task, 'completed')
    }
  }
  return { url: `http://127.0.0.1:${server.address().port}`, robots, tasks, requests, faults, work, book }
}
