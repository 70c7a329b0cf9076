export default {
  badBroker: 'That is not a broker’s address. Give it as mqtts://host:8883, or mqtt://host:1883 without TLS.',
  badServer: 'That is not a server’s address. Give it as https://host:8000, or http://host:8000 without TLS.',
  secretInAddress:
    'The address must not hold a user name, password or token. Enter them apart from it; on the command line, set WARDHIVE_LINK_USER and WARDHIVE_LINK_PASSWORD.',
  badCertificate:
    'That is not a certificate. Use the authority’s PEM file, which begins with BEGIN CERTIFICATE, and never a private key.',
  certificateUnused:
    'A certificate is given, but the address does not use TLS. Begin it with {scheme}://, or remove the certificate.',
  noScenario: 'Choose the scenario whose plans the robots are to carry out.',

  noSuchHost:
    'No computer called {address} was found. Check the spelling, and that this one is on the hospital’s network.',
  nobodyListens: 'Nothing answers at {address}. Check the port, and that the broker or server is running.',
  noAnswer: '{address} did not answer in time. Check the address, the network and any firewall between.',
  hungUp: '{address} closed the connection. If this goes on, check the port and whether it expects TLS.',
  certificateExpired:
    'The certificate of {address} is out of date. Check this computer’s clock, or have it renewed.',
  certificateName:
    'The certificate at {address} was made for another name. Use the name that is in the certificate.',
  certificateUntrusted:
    'The certificate of {address} is not trusted. Add the certificate of the hospital’s own authority.',
  cannotConnect: 'Could not connect to {address} ({cause}). Check the address with whoever runs the fleet.',
  notLetIn: '{address} did not accept the user name and password. Enter them again.',
  badToken: '{address} did not accept the token. It may have expired: enter a new one.',
  mayNotListen: 'The broker does not let this user read {topic}. Ask for that to be allowed.',
  notRmf:
    '{address} does not answer as Open-RMF’s API server does (HTTP {status}). Check the port and the path.',
  noSuchFleet: 'Open-RMF has no fleet called “{fleet}”. Correct its name under “Names and actions”.',

  noRobots: 'Connected, but no robot was heard. Check that the robots are switched on and use this address.',
  notFound: '{robot} was not found under the name “{name}”. Switch it on, or choose which robot it is.',
  offline: '{robot} is known here, but is offline. Switch it on.',
  otherFleet: '“{name}” is in the fleet “{found}”, not “{set}”. Change the fleet under “Names and actions”.',
  otherMaker:
    '“{name}” gives its manufacturer as “{found}”, not “{set}”. Change the manufacturer under “Names and actions”.',
  otherVersion: '“{name}” speaks VDA 5050 {found}, not {set}. Change the version under “Names and actions”.',
  otherPrefix: 'The topics of “{name}” begin with “{found}”, not “{set}”. Change the topic prefix.',
  unknownVersion: '“{name}” speaks a version of VDA 5050 that WardHive does not. It needs 2.0, 2.1 or 3.0.',
  noMap:
    'This scenario has no site map, so no trip can be sent. Draw or import one, and give the tasks their stops.',
  unencrypted: 'The password crosses the network unencrypted. Use an address with TLS if there is one.',

  refused: 'The robot refused the trip: {why}',
  notTaken: 'The robot did not take the trip, and did not say why.',
  robotSays: 'The robot reports: {why}',
  endedEarly: 'The trip ended with work undone.',
  forgotten: 'The robot no longer knows of this trip. It may have been restarted.',
  passed: 'The robot is already on a later trip, and there is no record of this one.',

  rival:
    'Another console or program gave {robot} an order, so sending is paused. Make sure that only one sends, then resume.',
  fault: '{robot} has a fault: {why}',
  stopped: '{robot} has stopped and needs someone to see to it.',
  manual: '{robot} is not in automatic mode, and cannot do its trip.',
  silent: '{robot} has stopped reporting.',
  neverHeard: '{robot} has not been heard from.',
  failed: '{robot} did not finish {tasks}.',
  cannotReturn: '{robot} could not get back to its dock. Please bring it there.',
  failedBecause: '{robot} did not finish {tasks}: {why}',
  unknown:
    'It is not known whether {robot} made {count|a trip|# trips}: {tasks}. Please check before sending anything again.',
  overdue: '{count|A trip|# trips} of {robot} {count|is|are} overdue and not sent: {tasks}.',
  low: '{robot} is low on charge, at {percent}%.',
  lowForNext: '{robot} is at {percent}%, and will not have charge enough for its next trip.',
  late: '{robot} is {minutes} min late with {task}.',
  outOfService:
    '{robot} is out of service, so it cannot be sent. Re-plan these trips, skip them, or first report that it works again.',
  decided: 'That trip no longer waits for a decision. Look at the alerts again.',

  dayOver: 'The front is for {date}, which is over. Plan for today, or add --from HH:MM to rehearse it.',
  notJournal: 'This is not a journal of the link command. Give --journal another file.',
  noJournal: 'The journal cannot be written here ({reason}). Give --journal another file.',
  notSentLate: 'Its window had closed when the link started. Add --send-overdue to send it all the same.',
  gaveUp: 'The robot was not able to work, and its time has passed.',
  offMap: 'The task has no stops on the map, so it cannot be sent.',
} as const
