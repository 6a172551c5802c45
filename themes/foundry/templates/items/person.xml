<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <person>
            <pIfNotEmpty class="lead">
                <titlepre/>
                <space/>
                <givenname/>
                <space/>
                <surname/>
                <space/>
                <titlepost/>
            </pIfNotEmpty>
            <include file="parts/images.xml"/>
            <person-address>
                <address>
                    <address-text/>
                    <br/>
                    <postal-code/>
                    <space/>
                    <city/>
                    <br/>
                    <country/>
                </address>
            </person-address>
            <person-contact-entries>
                <dl>
                    <contact-entry key="*">
                        <dt><contact-entry-label/></dt>
                        <dd><contact-entry-value/></dd>
                    </contact-entry>
                </dl>
            </person-contact-entries>
        </person>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
