<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:template match="kit:group[@kind = 'findings']" mode="kit">
        <div class="notice warning">
            <xsl:sequence select="a:icon('warning')"/>
            <div>
                <strong>{a:say('Check before publishing', 'Vor dem Veröffentlichen prüfen')}</strong>
                <ul class="findings"><xsl:for-each select="*"><li>{.}</li></xsl:for-each></ul>
            </div>
        </div>
    </xsl:template>

    <xsl:template match="kit:difference" mode="kit">
        <div class="difference">
            <p class="label">{@label}</p>
            <p class="words" dir="auto"><xsl:apply-templates mode="kit"/></p>
        </div>
    </xsl:template>

    <xsl:template match="kit:same" mode="kit">{@text}</xsl:template>

    <xsl:template match="kit:removed" mode="kit">
        <del data-meaning="{a:say('removed:', 'entfernt:')}">{@text}</del>
    </xsl:template>

    <xsl:template match="kit:added" mode="kit">
        <ins data-meaning="{a:say('added:', 'hinzugefügt:')}">{@text}</ins>
    </xsl:template>

    <xsl:template match="kit:frame" mode="kit">
        <div class="frame">
            <p class="chrome">
                <span>{@title}</span>
                <a href="{@src}" target="_blank" rel="noreferrer">
                    <xsl:sequence select="a:icon('site')"/>{a:say('Open in a new tab', 'In neuem Tab öffnen')}</a>
            </p>
            <iframe src="{@src}" title="{@title}"/>
        </div>
    </xsl:template>

    <xsl:template match="kit:calendar" mode="kit">
        <ol class="calendar">
            <xsl:for-each select="kit:day">
                <li class="{'outside'[current()/@outside], 'free'[not(current()/*)]}">
                    <xsl:if test="@today"><xsl:attribute name="aria-current">date</xsl:attribute></xsl:if>
                    <time datetime="{@date}">{@label}</time>
                    <xsl:apply-templates mode="kit"/>
                </li>
            </xsl:for-each>
        </ol>
    </xsl:template>

    <xsl:template match="kit:event" mode="kit">
        <a class="event {@tone}" href="{@href}"><small>{@time}&#160;{@kind}</small><span>{.}</span></a>
    </xsl:template>
</xsl:stylesheet>
