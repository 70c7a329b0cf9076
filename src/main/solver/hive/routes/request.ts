import { firstVisitOf, type RouteTables } from './tables.ts'

/** The job being placed, copied out of the tables once, since every position of every route reads it. */
export class Request {
  job = 0
  type = 0
  /** Its first visit: where it begins, the row of legs from where it ends, its minutes and its window. */
  from = 0
  onwards = 0
  minutes = 0
  opens = 0
  closes = 0
  setOff = 0
  setOffBy = 0
  /** The room that it takes, and its drop-off; 0 where it has none. */
  load = 0
  dropPlace = 0
  dropOnwards = 0
  dropMinutes = 0
  dropOpens = 0
  dropCloses = 0

  set({ visits, places, typeOf }: RouteTables, job: number): void {
    const visit = firstVisitOf(job)
    this.job = job
    this.type = typeOf[job]
    this.from = visits.from[visit]
    this.onwards = visits.to[visit] * places
    this.minutes = visits.minutes[visit]
    this.opens = visits.opens[visit]
    this.closes = visits.closes[visit]
    this.setOff = visits.setOff[visit]
    this.setOffBy = visits.setOffBy[visit]
    this.load = visits.load[visit]
    this.dropPlace = visits.from[visit + 1]
    this.dropOnwards = this.dropPlace * places
    this.dropMinutes = visits.minutes[visit + 1]
    this.dropOpens = visits.opens[visit + 1]
    this.dropCloses = visits.closes[visit + 1]
  }
}
