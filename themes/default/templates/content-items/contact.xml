<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><show-property name="description"/></pIfNotEmpty>
            </header>
            <dl class="facts">
                <if-property name="person">
                    <dt><show-text>contact/person</show-text></dt>
                    <dd>
                        <contact-person><titlepre/><space/><givenname/><space/><surname/><space/><titlepost/></contact-person>
                    </dd>
                </if-property>
                <contact-entries>
                    <contact-entry key="*">
                        <dt><contact-entry-label/></dt>
                        <dd><contact-entry-value/></dd>
                    </contact-entry>
                </contact-entries>
                <contact-address>
                    <dt><show-text>contact/address</show-text></dt>
                    <dd>
                        <divIfNotEmpty class="lines"><address-text/></divIfNotEmpty>
                        <divIfNotEmpty><city/><space/><postal-code/></divIfNotEmpty>
                        <divIfNotEmpty><state/></divIfNotEmpty>
                        <divIfNotEmpty><country/></divIfNotEmpty>
                    </dd>
                </contact-address>
            </dl>
            <include file="fragments/images.xml"/>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
