# One or two items of each of the other types.
- path: events/river-festival
  type: event
  title: Aldermere River Festival
  lead: Two days of boat races, music and food along the quay.
  topics: [news/events]
  tags: [families, town-centre]
  image: town.svg
  caption: The quay, seen from across the river
  body: <p>The raft race starts at noon on the first day, and a lantern parade closes the second.</p>
  fields: {startDate: "day:26", startTime: "10:00", endDate: "day:27", endTime: "21:00", location: The Quay, cost: Free}

- path: events/repair-cafe
  type: event
  title: Repair café
  lead: Bring a broken toaster, toy or pair of trousers, and mend it with a volunteer.
  topics: [news/events]
  tags: [environment]
  body: <p>There is no need to book. Please bring no more than two things.</p>
  fields:
    startDate: "day:9"
    startTime: "14:00"
    endTime: "16:30"
    location: Aldermere Library
    mainContributor: Aldermere Menders
    eventType: Workshop
    cost: Free, but for spare parts

- path: housing/new-residents
  type: multi-part-article
  title: A guide for new residents
  topics: [homes/housing, homes]
  fields:
    summary: What to do in your first week and your first month in Aldermere.
    sections:
      - title: Tell us you have moved
        text: <p><a href="page:contact">Give us</a> your address and moving date, and we will send your first bill.</p>
      - title: Put the bins out
        text: <p>Find <a href="page:bins/collection-days">your bin day</a>. If a bin is missing, we bring one free.</p>
        pageBreak: true
      - title: Get to know the town
        text: <p>Join <a href="page:library">the library</a>, and see <a href="topic:news/events">what is on</a>.</p>

- path: bins/extra-bags
  type: faq
  title: Extra bags of rubbish
  topics: [bins/collections, bins]
  fields:
    question: Will you take bags that do not fit in my bin?
    answer: >-
      <p>We take any amount of extra recycling in a cardboard box. Bring other rubbish to the
      <a href="page:bins/recycling-centre">recycling centre</a>.</p>

- path: council/precept
  type: glossary
  title: Precept
  topics: [council-tax]
  fields:
    definition: <p>The sum that the town council asks for each year, and that is collected as part of council tax.</p>

- path: council/spending-data
  type: file
  title: Spending data
  topics: [council]
  fields: {description: "This year's planned spending by service, as a CSV file.", file: "file:spending.csv"}

- path: streets/bus-times
  type: bookmark
  title: Bus times
  topics: [streets/roads, streets]
  fields: {description: "The county runs our buses, and publishes their timetables.", url: "https://buses.example/aldermere"}

- path: parks/market-day
  type: image
  title: Market day
  topics: [streets/leisure]
  tags: [town-centre]
  body: <p>Aldermere has held a market on Wednesdays and Saturdays for six hundred years.</p>
  fields:
    image: "file:images/market.svg"
    caption: Three stalls under bunting in Market Square
    description: A poster from the town's collection.
    site: Town Hall, first floor
    technique: Screen print
    originalSize: 120 × 60 cm

- path: council/clerks-office
  type: contact
  title: The town clerk's office
  topics: [council]
  fields:
    description: For agendas, minutes, grants and requests for information.
    entries:
      - {kind: email, label: Email, value: clerk@aldermere.example}
      - {kind: phone_office, label: Telephone, value: 01632 960150}
      - {kind: visiting_hours, label: Open, value: "Monday to Friday, 9am to 4pm"}
    street: "Town Hall\nMarket Square"
    city: Aldermere

- path: council/mayor
  type: person
  title: Miriam Oakshott
  lead: Mayor of Aldermere, and councillor for Abbey ward
  topics: [council]
  body: <p>Miriam taught geography for thirty years. She chairs the <a href="page:council/meetings">full council</a>.</p>
  fields: {givenName: Miriam, surname: Oakshott, contacts: ["page:council/clerks-office"]}
