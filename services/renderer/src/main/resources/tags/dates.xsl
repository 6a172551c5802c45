<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Dates, times and events">
        A date tag renders its child <code>date-format</code> for the page's language, else the
        default one. All parts, month names included, come from the data.
    </foundry:doc-file>

    <c:value name="e:date" as="element()?" select="()"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A date: the property named by <code>name</code>, or <code>newsDate</code>,
            <code>startDate</code> or <code>publishDate</code>. Nothing if the item has none.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">
                The property, for <code>show-date-property</code>.
            </doc-attribute>
        </doc-attributes>
        <doc-see-also>
            <doc-link href="#date-format">date-format</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//(show-date-property|news-date|start-date|image-publishdate)">
        <xsl:for-each
            select="c:property(`(map {'news-date': 'newsDate', 'start-date': 'startDate',
                'image-publishdate': 'publishDate'}(name()), @name)[1]`)[1]">
            <c:use macro="date"/>
        </xsl:for-each>
    </xsl:template>

    <c:macro name="date">
        <xsl:choose>
            <c:for-each select="date-format[@lang]">
                <xsl:when test="$language = `@lang`">
                    <c:children e:date="."/>
                </xsl:when>
            </c:for-each>
            <xsl:when test="true()">
                <c:children select="date-format[e:true(@default)][1]/node()" e:date="."/>
            </xsl:when>
        </xsl:choose>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The date <code>endDate</code>, unless it is the same as the start.</doc-desc>
        <doc-attributes>
            <doc-attribute name="show-always">Shows it even then.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//end-date">
        <xsl:for-each
            select="c:property('endDate')[1][`e:true(@show-always)` or not(. =
                c:property('startDate'))]">
            <c:use macro="date"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: the event does, or does not, end on another day than it starts.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(if-end-date|if-no-end-date)">
        <xsl:if
            test="exists(c:property('endDate')[not(. = c:property('startDate'))]) = `name() =
                'if-end-date'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>One way to write a date: literal text and the tags for its parts.</doc-desc>
        <doc-attributes>
            <doc-attribute name="lang">The language it is for.</doc-attribute>
            <doc-attribute name="default">
                With <code>true</code>, it serves all other languages.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="date-format">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The day or the month as a number.</doc-desc>
        <doc-attributes>
            <doc-attribute name="zero">Pads it to two digits.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="date-format//(day|month)">
        <xsl:variable name="number" as="item()?">
            <c:choose>
                <c:when test="self::day">
                    <xsl:sequence select="$e:date/@day"/>
                </c:when>
                <c:otherwise>
                    <xsl:sequence select="$e:date/@month"/>
                </c:otherwise>
            </c:choose>
        </xsl:variable>
        <xsl:value-of select="if (`e:true(@zero)`) then e:pad($number) else $number"/>
    </xsl:template>

    <xsl:function name="e:pad" as="xs:string">
        <xsl:param name="number"/>
        <xsl:sequence
            select="concat(if (string-length(string($number)) = 1) then '0' else '', $number)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The year.</doc-desc>
        <doc-attributes>
            <doc-attribute name="short">Only its last two digits.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="date-format//year">
        <xsl:value-of
            select="if (`e:true(@short)`) then substring($e:date/@year, string-length($e:date/@year)
                - 1) else $e:date/@year"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The month's name, or its first three letters.</doc-desc>
    </foundry:doc>
    <xsl:template match="date-format//(month-name|month-abbr)">
        <xsl:value-of
            select="if (`name() = 'month-abbr'`) then substring($e:date/@monthName, 1, 3) else
                $e:date/@monthName"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The date as in <code>2026-03-09</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="date-format//iso-date">
        <xsl:value-of select="e:iso($e:date, ())"/>
    </xsl:template>

    <xsl:function name="e:iso" as="xs:string">
        <xsl:param name="date" as="element()?"/>
        <xsl:param name="time" as="element()?"/>
        <xsl:sequence
            select="concat($date[@year]/concat(@year, '-', e:pad(@month), '-', e:pad(@day)),
                $time[@hour][$date/@year]/concat('T', e:pad(@hour), ':', e:pad(@minute)))"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The date as the application wrote it, in short or in full.</doc-desc>
    </foundry:doc>
    <xsl:template match="date-format//(short-date|long-date)">
        <xsl:value-of
            select="if (`name() = 'short-date'`) then $e:date/@date else $e:date/@longDate"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Sets datetime, for <code>time</code>, to <code>newsDate</code> or to the property named
            by <code>name</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="name">
                The property, for <code>date-property-datetime</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="content-item-layout//(news-datetime|date-property-datetime)">
        <c:children
            datetime="e:iso(c:property(`(self::news-datetime/'newsDate', @name)[1]`)[1], ())"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets datetime to the event's start or end, with the time if it has one.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(start-datetime|end-datetime)">
        <c:children
            datetime="e:iso(c:property(`replace(name(), '-datetime', 'Date')`)[1],
                c:property(`replace(name(), '-datetime', 'Time')`)[1])"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The time at which the event starts or ends.</doc-desc>
        <doc-see-also>
            <doc-link href="#style">style</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="content-item-layout//(start-time|end-time)">
        <xsl:for-each select="c:property(`replace(name(), '-time', 'Time')`)[1]">
            <xsl:value-of
                select="e:time(., `style[@lang]/string(@lang)` = $language and
                    `style[normalize-space() = '12h']/string(@lang)` = $language or
                    not(`style/string(@lang)` = $language) and
                    `normalize-space(style[e:true(@default)][1]) = '12h'`, `$reach`)"/>
        </xsl:for-each>
    </xsl:template>

    <xsl:function name="e:time" as="xs:string">
        <xsl:param name="time" as="element()?"/>
        <xsl:param name="twelve-hours" as="xs:boolean"/>
        <xsl:param name="reach" as="xs:string"/>
        <xsl:variable name="hour" select="e:whole($time/@hour)"/>
        <xsl:sequence
            select="if ($twelve-hours and $time/@hour) then concat(e:pad($hour mod 12), ':',
                e:pad($time/@minute), ' ', e:text($reach, '', if ($hour ge 12) then 'time/pm' else
                'time/am')) else string($time/@time)"/>
    </xsl:function>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            With the text <code>12h</code>, the time is written on the twelve-hour clock, followed
            by the text <code>time/am</code> or <code>time/pm</code>.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="lang default">As for <code>date-format</code>.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="(start-time|end-time)/style"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gates: the event has a location, a main contributor, a type, or a note on its date. They
            work in fragments too.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="location | main-contributor | event-type | event-date-addendum">
        <xsl:if
            test="c:property(`map {'location': 'location', 'main-contributor': 'mainContributor',
                'event-type': 'eventType', 'event-date-addendum': 'eventDate'}(name())`) != ''">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>That location, contributor or type, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="location//location-text | main-contributor//main-contributor-text |
            event-type//event-type-text">
        <xsl:value-of
            select="c:property(`map {'location-text': 'location', 'main-contributor-text':
                'mainContributor', 'event-type-text': 'eventType'}(name())`)"
            disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The note on the date.</doc-desc>
    </foundry:doc>
    <xsl:template match="event-date-addendum//event-date-addendum-text">
        <xsl:value-of select="c:property('eventDate')"/>
    </xsl:template>
</xsl:stylesheet>
