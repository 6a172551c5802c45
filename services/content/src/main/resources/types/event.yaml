key: event
label: Event
description: Something that takes place on a day or over several.
extends: article
objectType: com.arsdigita.cms.contenttypes.Event
datedBy: startDate
fields:
  - {name: startDate, label: First day, kind: date, required: true, list: true}
  - {name: startTime, label: Starts at, kind: time, list: true}
  - {name: endDate, label: Last day, kind: date, list: true}
  - {name: endTime, label: Ends at, kind: time, list: true}
  - {name: dateNote, label: Note on the date, kind: text, xml: eventDate, maxLength: 500}
  - {name: location, label: Place, kind: text, maxLength: 500, markup: true, list: true}
  - {name: mainContributor, label: Speaker or host, kind: text, maxLength: 500, markup: true}
  - {name: eventType, label: Kind of event, kind: text, maxLength: 200, markup: true}
  - {name: cost, label: Cost, kind: text, maxLength: 200}
