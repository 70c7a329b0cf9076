import { defineStore } from 'pinia'
import { ref } from 'vue'

/** The task or the robot that the timeline, the map and the inspector are all about. */
export const useSelection = defineStore('plan-selection', () => {
  const task = ref<string>()
  const robot = ref<string>()

  function selectTask(id: string): void {
    task.value = id
    robot.value = undefined
  }

  function selectRobot(id?: string): void {
    task.value = undefined
    robot.value = id
  }

  return { task, robot, selectTask, selectRobot }
})
