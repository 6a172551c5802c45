- path: bins/collection-days
  title: Find your bin day
  lead: We collect food waste every week, and recycling and general waste on alternate weeks.
  topics: [bins/collections, bins]
  body: |
    <p>Put your bins at the edge of your property by 6.30am, with the lids closed.</p>
    <table>
      <caption>Collection days by ward</caption>
      <thead><tr><th scope="col">Ward</th><th scope="col">Day</th><th scope="col">Recycling</th></tr></thead>
      <tbody>
        <tr><th scope="row">Abbey</th><td>Monday</td><td>Odd weeks</td></tr>
        <tr><th scope="row">Quayside</th><td>Tuesday</td><td>Even weeks</td></tr>
        <tr><th scope="row">Millfield</th><td>Wednesday</td><td>Odd weeks</td></tr>
        <tr><th scope="row">Heron Park</th><td>Thursday</td><td>Even weeks</td></tr>
      </tbody>
    </table>
    <div class="callout"><p>After a bank holiday, every collection that week is one day later.</p></div>
    <h2>If you cannot move your bins</h2>
    <p>If nobody in your home can wheel a bin to the kerb, the crew will fetch it and put it back.
    <a href="page:contact">Ask us for an assisted collection</a>; it is free.</p>
    <h2>If we did not come</h2>
    <p>Crews work until 4pm. After that, <a href="page:bins/missed-collection">report a missed collection</a>.</p>

- path: bins/missed-collection
  title: Report a missed collection
  lead: Tell us by the end of the next working day and we will come back within two days.
  topics: [bins/collections, bins]
  body: |
    <h2>Check first</h2>
    <ul>
      <li>Was it <a href="page:bins/collection-days">the right day and the right bin</a>?</li>
      <li>Was the bin out by 6.30am?</li>
      <li>Is there a tag on the handle? It says why the crew could not empty it.</li>
    </ul>
    <p>Then call <a href="tel:+441632960110">01632 960110</a>, and leave the bin out until we return.</p>

- path: bins/bulky-waste
  title: Book a bulky waste collection
  lead: We take furniture, mattresses and large appliances from outside your home.
  topics: [bins/collections, bins]
  body: |
    <p>A collection costs £28 for up to three items, and £7 for each further one. If you get
    <a href="page:council-tax/support">council tax support</a>, one collection a year is free.</p>
    <p>We cannot take rubble, tyres, paint or gas bottles. Bring those to the
    <a href="page:bins/recycling-centre">recycling centre</a>.</p>
    <p><a class="button" href="tel:+441632960110">Book on 01632 960110</a></p>

- path: bins/garden-waste
  title: Garden waste
  lead: For £46 a year we empty a brown bin every fortnight from March to November.
  topics: [bins/collections, bins]
  tags: [environment]
  body: |
    <p>The bin takes grass, leaves, weeds and branches no thicker than your wrist. It does not take soil, food or
    Japanese knotweed.</p>
    <p>To subscribe, call <a href="tel:+441632960110">01632 960110</a>. Neighbours are welcome to share a bin. What we
    collect is composted and given back free at the <a href="page:streets/allotments">allotments</a> each spring.</p>

- path: bins/what-goes-where
  title: What goes in which bin
  lead: Rinse containers, flatten boxes, and put recycling in loose.
  topics: [bins/recycling, bins]
  tags: [environment]
  image: recycling.svg
  caption: Every home has a blue, a green and a grey bin
  body: |
    <div class="columns">
      <div class="column"><h2>Blue bin</h2>
        <ul><li>Paper and card</li><li>Tins, cans and foil</li><li>Glass bottles and jars</li>
        <li>Plastic bottles and trays</li></ul></div>
      <div class="column"><h2>Green bin</h2>
        <ul><li>Cooked and raw food</li><li>Bones and eggshells</li><li>Tea bags and coffee grounds</li></ul></div>
      <div class="column"><h2>Grey bin</h2>
        <ul><li>Nappies</li><li>Polystyrene</li><li>Broken crockery</li><li>Pet litter</li></ul></div>
    </div>
    <div class="callout"><p><strong>Never put batteries or vapes in a bin.</strong> They start fires in our lorries.
    Leave them in a small bag on the lid.</p></div>

- path: bins/recycling-centre
  title: Tannery Lane recycling centre
  lead: Free for residents, with no need to book unless you come in a van.
  topics: [bins/recycling, bins]
  body: |
    <p>The centre opens every day but Wednesday: 8am to 6pm from April to September, and 8am to 4pm in winter. Bring
    something that shows your address.</p>
    <details><summary>Vans and trailers</summary>
      <p>Call <a href="tel:+441632960112">01632 960112</a> the day before. Each household has twelve van visits a year.</p>
    </details>
    <details><summary>Paint, chemicals and asbestos</summary>
      <p>Hand paint and chemicals to the staff. Asbestos must be double-bagged and booked in advance.</p>
    </details>
