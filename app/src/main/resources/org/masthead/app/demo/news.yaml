# The first item is scheduled: its day is still to come.
- path: news/summer-concerts
  daysAgo: -7
  title: Bandstand concerts return to Heron Park
  lead: Twelve free Sunday concerts are planned, from brass bands to folk.
  topics: [news]
  tags: [families]
  image: park.svg
  caption: The bandstand in Heron Park
  body: |
    <p>The concerts begin at 3pm and last about two hours. Bring a rug or borrow a deckchair from the café.</p>
    <p>Local groups who would like to play can write to <a
    href="mailto:parks@aldermere.example">parks@aldermere.example</a>.</p>

- path: news/footbridge-reopens
  daysAgo: 1
  title: Mill footbridge reopens two weeks early
  lead: The riverside walk is whole again, with a wider deck and ramps at both ends.
  topics: [news, streets/roads]
  image: bridge.svg
  caption: The restored footbridge over the river
  body: |
    <p>The bridge closed after an inspection found rust in its main beams. It now has a deck wide enough for two
    wheelchairs to pass, and lighting that is shaded from the water to protect bats.</p>
    <blockquote><p>People have been walking a mile out of their way to school and to work. Thank you for your
    patience.</p><p>Miriam Oakshott, Mayor</p></blockquote>
    <p>The work cost £410,000, of which a grant paid two thirds.</p>

- path: news/market-square-consultation
  daysAgo: 3
  title: Have your say on the future of Market Square
  lead: Should the square be closed to cars on market days? Tell us in the next six weeks.
  topics: [news, council]
  tags: [consultations, town-centre]
  image: market.svg
  caption: Stalls in Market Square
  body: |
    <p>We propose to close the square to through traffic on Wednesdays and Saturdays, making room for twelve more
    stalls and for seating. Deliveries and Blue Badge holders would keep their access.</p>
    <p>The drawings are on show at <a href="page:library">the library</a>. Leave your comments there, or send them
    to <a href="mailto:clerk@aldermere.example">clerk@aldermere.example</a>.</p>

- path: news/library-sunday-opening
  daysAgo: 6
  title: The library now opens on Sundays
  lead: A trial brought in 300 visitors each weekend, so the longer hours are here to stay.
  topics: [news, streets/leisure]
  tags: [families]
  image: library.svg
  caption: Shelves and a reading chair in the library
  body: |
    <p><a href="page:library">Aldermere Library</a> is now open from 10am to 4pm on both days of the weekend. Nearly
    half of the Sunday visitors were students looking for a quiet desk, so we have added twenty more upstairs.</p>

- path: news/recycling-record
  daysAgo: 9
  title: Aldermere recycles more than ever
  lead: We recycled 58% of household waste last year, up from 51%.
  topics: [news, bins/recycling]
  tags: [environment]
  image: recycling.svg
  caption: Three bins at the kerb
  body: |
    <p>Weekly food collections made most of the difference: 1,100 tonnes went to make gas and fertiliser.</p>
    <p>A fifth of what is left in grey bins could still be recycled. <a href="page:bins/what-goes-where">Check what
    goes in which bin</a>.</p>

- path: news/tree-planting
  daysAgo: 13
  title: Help us plant 500 trees in Heron Park
  lead: Spades, gloves and soup are provided. All ages are welcome.
  topics: [news, streets/leisure]
  tags: [environment, families]
  image: park.svg
  caption: The bandstand in Heron Park
  body: |
    <p>We are planting oak, hazel and alder to replace the ash trees lost to dieback. Meet at the Lodge Gate of <a
    href="page:parks/heron-park">Heron Park</a> at 10am on any of the next four Saturdays. Children must bring an
    adult.</p>

- path: news/new-council-homes
  daysAgo: 17
  title: Work starts on 24 new council homes
  lead: The old depot on Station Road will become houses and flats for social rent.
  topics: [news, homes/housing]
  image: homes.svg
  caption: A terrace of new houses with solar panels
  body: |
    <p>All the homes will have heat pumps and solar panels, and six will be built for wheelchair users. The first
    tenants should move in after eighteen months.</p>
    <p>They will be let through the <a href="page:housing/apply">housing register</a>.</p>

- path: news/community-grants
  daysAgo: 22
  title: Community grants of up to £2,000
  lead: Clubs, charities and neighbours with an idea can apply for a share of £30,000.
  topics: [news, council]
  body: |
    <p>Last year's grants bought kit for a girls' cricket team, a freezer for the food bank and tools for the repair
    café. The form is two pages long; ask the <a href="mailto:clerk@aldermere.example">town clerk</a> for it.</p>

- path: news/high-street-resurfacing
  daysAgo: 28
  title: High Street to be resurfaced overnight
  lead: The road will close from 8pm to 5am for five nights. Shops stay open as usual.
  topics: [news, streets/roads]
  tags: [town-centre]
  body: |
    <p>Buses will use Corn Street while the road is closed. We will do the noisiest work before 11pm, and residents
    can use the <a href="page:streets/parking">town car parks</a> free of charge.</p>

- path: news/council-tax-scam
  daysAgo: 35
  title: Beware of texts offering a council tax refund
  lead: We never ask for bank details by text message.
  topics: [news, council-tax]
  body: |
    <p>Several residents have had messages with a link to claim a refund. Do not follow it. If you already have,
    call your bank at once.</p>
    <p>If you are owed money we write to you by post. You can check any message by <a href="page:contact">contacting
    us</a>.</p>

- path: news/flood-wardens
  daysAgo: 43
  title: Could you be a flood warden?
  lead: We need six more volunteers in Quayside to pass on warnings and check on neighbours.
  topics: [news]
  tags: [environment]
  body: |
    <p>Wardens get an evening's training, a radio and a warm coat. Nobody is ever asked to go into the water. Call
    01632 960140 to find out more.</p>

- path: news/youth-council
  daysAgo: 52
  title: Youth council elects its first mayor
  lead: More than 1,400 pupils voted, and cheaper buses top their list.
  topics: [news, council]
  tags: [families]
  body: |
    <p>The twelve youth councillors, aged 11 to 17, have £5,000 to spend and a place on the agenda of every <a
    href="page:council/meetings">full council meeting</a>.</p>

- path: news/local-plan
  daysAgo: 64
  title: Where should new homes go?
  lead: The draft local plan suggests sites for 900 homes over fifteen years.
  topics: [news, homes/planning]
  tags: [consultations]
  body: |
    <p>Two thirds would be on land that has been built on before, and none on the flood plain. The maps are at the
    Town Hall, where planners will answer questions every Tuesday morning.</p>

- path: news/street-lights
  daysAgo: 78
  title: New street lights cut the bill by half
  lead: All 2,300 of the town's lamps now use LEDs.
  topics: [news, streets/roads]
  tags: [environment]
  body: |
    <p>The change saves £96,000 a year and will have paid for itself in six. If a new lamp shines into your bedroom,
    <a href="page:streets/report-a-problem">tell us</a> and we will fit a shield.</p>
