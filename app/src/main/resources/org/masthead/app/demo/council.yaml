- path: council/councillors
  title: Your councillors
  lead: Eight councillors, two for each ward, are elected every four years.
  topics: [council]
  body: |
    <dl>
      <dt>Abbey</dt><dd>Miriam Oakshott (Mayor) and Devan Pillory</dd>
      <dt>Quayside</dt><dd>Tomasz Wrenfield and Adaeze Marlowe</dd>
      <dt>Millfield</dt><dd>Hester Quill (Deputy Mayor) and Idris Fenwright</dd>
      <dt>Heron Park</dt><dd>Noor Ashcombe and Callum Thistlewood</dd>
    </dl>
    <p>Meet them without an appointment at <a href="page:library">the library</a> on the first Saturday of the month,
    or write to <a href="mailto:councillors@aldermere.example">councillors@aldermere.example</a>.</p>

- path: council/meetings
  title: Council meetings
  lead: Meetings are held in the Town Hall at 7pm, and everyone is welcome.
  topics: [council]
  body: |
    <ul>
      <li><strong>Full council:</strong> the first Monday of the month</li>
      <li><strong>Planning committee:</strong> the second and fourth Wednesday</li>
      <li><strong>Finance committee:</strong> the third Tuesday</li>
    </ul>
    <h2>Speaking at a meeting</h2>
    <p>The first twenty minutes are for the public. Tell the <a href="mailto:clerk@aldermere.example">town clerk</a> by
    noon the day before, and you may speak for three minutes. The chamber has a lift and a hearing loop.</p>

- path: council/budget
  title: Where the money goes
  lead: This year the town will spend £9.6 million on its services.
  topics: [council]
  body: |
    <table>
      <caption>Planned spending</caption>
      <thead><tr><th scope="col">Service</th><th scope="col">£ million</th></tr></thead>
      <tbody>
        <tr><td>Bins and recycling</td><td>3.1</td></tr>
        <tr><td>Housing and planning</td><td>2.4</td></tr>
        <tr><td>Streets</td><td>1.7</td></tr>
        <tr><td>Parks and the library</td><td>1.5</td></tr>
        <tr><td>Running the council</td><td>0.9</td></tr>
      </tbody>
    </table>
    <p>Just over half comes from <a href="topic:council-tax">council tax</a>, and the rest from fees, rents and grants.
    Any resident may inspect the accounts at the Town Hall.</p>
  fields:
    notes: [{text: "<p>The town's share of your council tax is called the <a href=\"page:council/precept\">precept</a>.</p>"}]
    files: [{file: "file:spending.csv", description: "Planned spending by service, for a spreadsheet."}]
    links: [{title: Bands and charges, description: What each home pays this year., target: "page:council-tax/bands"}]

- path: council/complaints
  title: Make a complaint
  lead: If we have got something wrong, we want to put it right.
  topics: [council]
  body: |
    <ol>
      <li><a href="page:contact">Tell us</a> what happened and what you would like done. The service's manager answers
      within ten working days.</li>
      <li>If you are not satisfied, the town clerk reviews the answer within twenty.</li>
      <li>After that you can go to the ombudsman, who is independent of us and costs nothing.</li>
    </ol>
