<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <contact-person>
            <pIfNotEmpty class="lead">
                <titlepre/>
                <space/>
                <givenname/>
                <space/>
                <surname/>
                <space/>
                <titlepost/>
            </pIfNotEmpty>
        </contact-person>
        <contact-address>
            <address>
                <address-text/>
                <br/>
                <postal-code/>
                <space/>
                <city/>
                <br/>
                <country/>
            </address>
        </contact-address>
        <contact-entries>
            <dl>
                <contact-entry key="*">
                    <dt><contact-entry-label/></dt>
                    <dd><contact-entry-value/></dd>
                </contact-entry>
            </dl>
        </contact-entries>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
