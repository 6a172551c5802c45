<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
            </header>
            <include file="fragments/images.xml"/>
            <person>
                <dl class="facts">
                    <person-contact-entries>
                        <contact-entry key="*">
                            <dt><contact-entry-label/></dt>
                            <dd><contact-entry-value/></dd>
                        </contact-entry>
                    </person-contact-entries>
                    <person-address>
                        <dt><show-text>contact/address</show-text></dt>
                        <dd>
                            <divIfNotEmpty class="lines"><address-text/></divIfNotEmpty>
                            <divIfNotEmpty><city/><space/><postal-code/></divIfNotEmpty>
                            <divIfNotEmpty><state/></divIfNotEmpty>
                            <divIfNotEmpty><country/></divIfNotEmpty>
                        </dd>
                    </person-address>
                </dl>
            </person>
            <div class="prose"><main-text/></div>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
