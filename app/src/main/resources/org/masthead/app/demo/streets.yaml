- path: streets/report-a-problem
  title: Report a problem in your street
  lead: Potholes, broken lights, blocked drains, graffiti and fly-tipping.
  topics: [streets/roads, streets]
  body: |
    <p>Send a photograph and the nearest house or lamp-post number to
    <a href="mailto:streets@aldermere.example">streets@aldermere.example</a>. If it is dangerous, call
    <a href="tel:+441632960140">01632 960140</a> instead.</p>
    <table>
      <caption>How soon we put it right</caption>
      <thead><tr><th scope="col">Problem</th><th scope="col">Within</th></tr></thead>
      <tbody>
        <tr><td>A danger to people</td><td>2 hours</td></tr>
        <tr><td>Fly-tipping or graffiti</td><td>2 working days</td></tr>
        <tr><td>A street light out</td><td>5 working days</td></tr>
        <tr><td>A pothole</td><td>10 working days</td></tr>
      </tbody>
    </table>

- path: streets/parking
  title: Parking and permits
  lead: The first hour is free in all three town car parks.
  topics: [streets/roads, streets]
  tags: [town-centre]
  body: |
    <p>After that, Corn Street, The Quay and Station Yard cost £1 an hour, up to £6 a day. Evenings and Sundays are
    free, and Blue Badge holders never pay.</p>
    <h2>Residents' permits</h2>
    <p>If you live in a permit zone, the first car costs £40 a year and the second £90. Send proof of your address and
    your vehicle's registration to <a href="mailto:parking@aldermere.example">parking@aldermere.example</a>.</p>

- path: parks/heron-park
  title: Heron Park
  lead: Forty acres of meadow, woodland and river bank, open from dawn to dusk.
  topics: [streets/leisure, streets]
  tags: [families, environment]
  image: park.svg
  caption: The bandstand in Heron Park
  body: |
    <p>The park has two play areas, a bandstand, tennis courts and a café. A level, surfaced path of just under a mile
    runs around it, with a bench at least every hundred metres.</p>
    <h2>Getting there</h2>
    <p>It is ten minutes' walk from Market Square along the river, or take bus 4 to the Lodge Gate. Dogs are welcome
    everywhere but the play areas.</p>

- path: streets/allotments
  title: Allotments
  lead: We let 212 plots at Millfield and Abbey Meadow.
  topics: [streets/leisure, streets]
  tags: [environment]
  body: |
    <p>A full plot costs £64 a year and a half plot £36, with water. Millfield also has eight raised beds that can be
    worked from a wheelchair.</p>
    <p>The wait is about a year. To join the list, write to
    <a href="mailto:parks@aldermere.example">parks@aldermere.example</a>.</p>

- path: library
  title: Aldermere Library
  lead: Books, computers and a warm place to sit, in the old Corn Exchange.
  topics: [streets/leisure, streets]
  tags: [families, town-centre]
  body: |
    <p>Joining is free, and we charge no fines. We open from 9am to 6pm on weekdays, and from 10am to 4pm at
    weekends.</p>
    <h2>Every week</h2>
    <ul>
      <li>Rhyme time for under-fives, Tuesday at 10.30am</li>
      <li>Help with phones and online forms, Wednesday at 2pm</li>
      <li>Homework club, Thursday at 4pm</li>
    </ul>
