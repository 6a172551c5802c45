- path: council-tax/pay
  title: Pay your council tax
  lead: Direct debit is the simplest way, in ten or twelve instalments.
  topics: [council-tax]
  body: |
    <p>You need the eight-digit account number at the top of your bill.</p>
    <h2>Ways to pay</h2>
    <ul>
      <li><strong>Direct debit</strong> on the 1st or 15th of the month: call 01632 960120 to set it up.</li>
      <li><strong>By card</strong> on 01632 960121, at any hour.</li>
      <li><strong>In cash</strong> at any post office, with the barcode on your bill.</li>
    </ul>
    <h2>If you are struggling</h2>
    <p>Talk to us before you miss a payment. We can spread what you owe, and check whether you qualify for
    <a href="page:council-tax/support">support</a> or a <a href="page:council-tax/discounts">discount</a>.</p>

- path: council-tax/bands
  title: Bands and charges
  lead: What you pay depends on the valuation band of your home.
  topics: [council-tax]
  body: |
    <table>
      <caption>This year's charges</caption>
      <thead><tr><th scope="col">Band</th><th scope="col">Two or more adults</th><th scope="col">One adult</th></tr></thead>
      <tbody>
        <tr><th scope="row">A</th><td>£1,440</td><td>£1,080</td></tr>
        <tr><th scope="row">B</th><td>£1,680</td><td>£1,260</td></tr>
        <tr><th scope="row">C</th><td>£1,920</td><td>£1,440</td></tr>
        <tr><th scope="row">D</th><td>£2,160</td><td>£1,620</td></tr>
        <tr><th scope="row">E</th><td>£2,640</td><td>£1,980</td></tr>
        <tr><th scope="row">F</th><td>£3,120</td><td>£2,340</td></tr>
        <tr><th scope="row">G</th><td>£3,600</td><td>£2,700</td></tr>
        <tr><th scope="row">H</th><td>£4,320</td><td>£3,240</td></tr>
      </tbody>
    </table>
    <p>Most of it goes to the county, police and fire services. See <a href="page:council/budget">how we spend the
    town's share</a>.</p>

- path: council-tax/discounts
  title: Discounts and exemptions
  lead: You may pay less if you live alone, study full time, or care for someone.
  topics: [council-tax]
  body: |
    <dl>
      <dt>You are the only adult</dt><dd>A quarter off.</dd>
      <dt>Everyone is a full-time student</dt><dd>Nothing to pay. Send us each student's certificate.</dd>
      <dt>Your home is adapted for a disabled person</dt><dd>You are charged one band lower.</dd>
    </dl>
    <p>To apply, write to <a href="mailto:tax@aldermere.example">tax@aldermere.example</a>. Keep paying until you get
    a new bill.</p>

- path: council-tax/support
  title: Help if you are on a low income
  lead: Council tax support can cover up to the whole of your bill.
  topics: [council-tax]
  tags: [families]
  body: |
    <p>You can apply whether you rent or own, and whether or not you work, if your savings are under £16,000.</p>
    <ol>
      <li>Gather two months of bank statements and proof of your income.</li>
      <li>Call <a href="tel:+441632960122">01632 960122</a>, or come to the Town Hall. We fill in the form with you.</li>
      <li>We write with a decision within 14 days. Support starts from the day you first asked.</li>
    </ol>
