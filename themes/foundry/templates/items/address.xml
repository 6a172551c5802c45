<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <address>
            <show-property name="address"/>
            <br/>
            <show-property name="postalCode"/>
            <space/>
            <show-property name="city"/>
            <br/>
            <show-property name="country"/>
        </address>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
