<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="People and contacts">
        Names, addresses and ways to get in touch.
    </foundry:doc-file>

    <c:value name="e:contact-entry" as="element()?" select="()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The scope of a person: the item itself, or a contact's person.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(person|contact-person)">
        <c:children
            person="if (`name() = 'person'`) then $contentitem-tree else
                $contentitem-tree/person[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The parts of the person's name.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//(*person|*member)//(surname|givenname|titlepre|titlepost)">
        <xsl:value-of select="e:name-part($person, `name()`)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the name has that part.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//(*person|*member)//(if-surname|if-givenname|if-titlepre|
            if-titlepost)">
        <xsl:if test="e:name-part($person, `substring-after(name(), '-')`) != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <xsl:function name="e:name-part" as="element()?">
        <xsl:param name="person" as="node()*"/>
        <xsl:param name="part" as="xs:string"/>
        <xsl:sequence
            select="($person/*[lower-case(if (self::nav:attribute) then @name else name()) =
                $part])[1]"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Sets href to the person's home page, if there is one. It always renders its children.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="contact-type">
                Which of the person's contacts; <code>commonContact</code> by default.
            </doc-attribute>
            <doc-attribute name="contact-entry-key">
                Which entry; <code>homepage</code> by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//(*person|*member)//person-homepage-link">
        <c:children
            href="(e:contact($person, `@contact-type`)/contactentries[keyId = `(@contact-entry-key,
                'homepage')[1]`]/value/string(), $href)[1]"/>
    </xsl:template>

    <xsl:function name="e:contact" as="element()?">
        <xsl:param name="person" as="node()*"/>
        <xsl:param name="type" as="xs:string"/>
        <xsl:sequence
            select="($person/contacts/contact[@contactType = ($type[. != ''],
                'commonContact')[1]])[1]"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate and scope: the entries of the item, or of one of a person's contacts.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="contact-type">
                Which of the person's contacts; <code>commonContact</code> by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//(contact-entries|person-contact-entries)">
        <xsl:variable name="entries"
            select="(if (`name() = 'contact-entries'`) then $contentitem-tree else
                e:contact(($person, $contentitem-tree)[1], `@contact-type`))/contactentries"/>
        <xsl:if test="$entries">
            <c:children contact-entries="$entries"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the entries with one key.</doc-desc>
        <doc-attributes>
            <doc-attribute name="key">
                Such as <code>email</code> or <code>phone_office</code>; <code>*</code> for all.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//*contact-entries//contact-entry">
        <xsl:for-each
            select="$contact-entries/descendant-or-self::contactentries[`@key = '*'` or keyId =
                `@key`]">
            <c:children select="*" e:contact-entry="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The entry's label.</doc-desc>
    </foundry:doc>
    <xsl:template match="contact-entry//contact-entry-label">
        <xsl:value-of select="$e:contact-entry/key"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The entry's value, as a link if it is a web or mail address.</doc-desc>
        <doc-attributes>
            <doc-attribute name="autolink">A true value turns the link off.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="contact-entry//contact-entry-value">
        <xsl:variable name="link"
            select="e:contact-link($e:contact-entry)[`not(e:true(@autolink))`]"/>
        <xsl:choose>
            <xsl:when test="$link">
                <a href="{$link}">
                    <xsl:value-of select="$e:contact-entry/value"/>
                </a>
            </xsl:when>
            <xsl:otherwise>
                <xsl:value-of select="$e:contact-entry/value"/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the entry's value.</doc-desc>
    </foundry:doc>
    <xsl:template match="contact-entry//contact-entry-value-as-link">
        <c:children
            href="(e:contact-link($e:contact-entry), string($e:contact-entry/value[1]))[1]"/>
    </xsl:template>

    <xsl:function name="e:contact-link" as="xs:string?">
        <xsl:param name="entry" as="element()?"/>
        <xsl:variable name="value" select="string($entry/value[1])"/>
        <xsl:sequence
            select="if (matches($value, '^https?://')) then $value else if (starts-with($value,
                'www')) then concat('http://', $value) else if (contains($value, '@')) then
                concat('mailto:', $value) else ()"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate and scope: the address of the item, or of one of a person's contacts.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="contact-type">
                Which of the person's contacts; <code>commonContact</code> by default.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//(contact-address|person-address)">
        <xsl:for-each
            select="(if (`name() = 'contact-address'`) then $contentitem-tree else
                e:contact(($person, $contentitem-tree)[1], `@contact-type`))/address[1]">
            <c:children address="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The parts of the address.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//*-address//(address-text|postal-code|city|state|country|
            iso-country-code)">
        <xsl:value-of
            select="$address/*[name() = `(map {'address-text': 'address', 'postal-code':
                'postalCode', 'iso-country-code': 'isoCountryCode'}(name()), name())[1]`]"/>
    </xsl:template>
</xsl:stylesheet>
