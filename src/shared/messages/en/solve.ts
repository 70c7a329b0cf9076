export default {
  notFound:
    'No complete plan was found in the time, though none is proven impossible. Search for longer, widen some windows, or add a robot.',
  stoppedEarly: 'The search was stopped before it had a plan. Run it again.',
  useHive: '{algorithm} found no valid plan in the time, though one exists. Use the hive algorithm.',
} as const
