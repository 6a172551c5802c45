<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:template match="kit:group" mode="kit">
        <div class="group {@kind}"><xsl:apply-templates mode="kit"/></div>
    </xsl:template>

    <xsl:template match="kit:group[@kind = 'facts']" mode="kit">
        <dl class="facts"><xsl:apply-templates mode="kit"/></dl>
    </xsl:template>

    <xsl:template match="kit:fact" mode="kit">
        <div><dt>{@term}</dt><dd><xsl:apply-templates mode="kit"/></dd></div>
    </xsl:template>

    <xsl:template match="kit:group[@kind = 'trail']" mode="kit">
        <nav class="trail" aria-label="{a:say('You are here', 'Sie sind hier')}">
            <ol>
                <xsl:for-each select="*"><li><xsl:apply-templates select="." mode="kit"/></li></xsl:for-each>
            </ol>
        </nav>
    </xsl:template>

    <xsl:template match="kit:group[@kind = ('list', 'tree', 'timeline')]" mode="kit">
        <xsl:where-populated>
            <ul class="{@kind}">
                <xsl:for-each select="*"><li><xsl:apply-templates select="." mode="kit"/></li></xsl:for-each>
            </ul>
        </xsl:where-populated>
    </xsl:template>

    <xsl:template match="kit:panel" mode="kit">
        <section class="panel">
            <xsl:if test="@title != ''">
                <xsl:element name="h{min((6, count(ancestor::kit:panel[@title != '']) + 2))}">
                    <xsl:choose>
                        <xsl:when test="@href"><a href="{@href}">{@title}</a></xsl:when>
                        <xsl:otherwise>{@title}</xsl:otherwise>
                    </xsl:choose>
                </xsl:element>
            </xsl:if>
            <xsl:apply-templates mode="kit"/>
        </section>
    </xsl:template>

    <xsl:template match="kit:empty" mode="kit">
        <div class="empty">
            <xsl:sequence select="a:icon('empty')"/>
            <p class="title">{@title}</p>
            <xsl:apply-templates mode="kit"/>
        </div>
    </xsl:template>

    <xsl:template match="kit:text" mode="kit"><span>{.}</span></xsl:template>

    <xsl:template match="kit:aside" mode="kit"><span class="quiet">{.}</span></xsl:template>

    <xsl:template match="kit:paragraph" mode="kit"><p class="paragraph">{.}</p></xsl:template>

    <xsl:template match="kit:excerpt" mode="kit">
        <span>
            <xsl:for-each select="node()">
                <xsl:choose>
                    <xsl:when test="self::kit:mark"><mark>{.}</mark></xsl:when>
                    <xsl:otherwise>{.}</xsl:otherwise>
                </xsl:choose>
            </xsl:for-each>
        </span>
    </xsl:template>

    <xsl:template match="kit:code" mode="kit"><pre><code>{.}</code></pre></xsl:template>

    <xsl:template match="kit:time" mode="kit"><time datetime="{@datetime}">{.}</time></xsl:template>

    <xsl:template match="kit:badge" mode="kit"><span class="badge {@tone}">{.}</span></xsl:template>

    <xsl:template match="kit:image" mode="kit">
        <img class="picture" src="{@src}" alt="{@alt}" loading="lazy"/>
    </xsl:template>

    <xsl:template match="kit:notice" mode="kit">
        <div class="notice {@tone}" role="{if (@tone = 'danger') then 'alert' else 'status'}">
            <xsl:sequence select="a:icon(@tone)"/>
            <div><xsl:apply-templates mode="kit"/></div>
        </div>
    </xsl:template>

    <xsl:template match="kit:progress" mode="kit">
        <progress aria-label="{(@label, a:say('Progress', 'Fortschritt'))[1]}">
            <xsl:copy-of select="(@value, @max)[number(../@max) gt 0]"/>
        </progress>
    </xsl:template>

    <xsl:template match="kit:refresh" mode="kit">
        <p class="refresh" hx-get="" hx-trigger="every {@seconds}s">
            <a href="">{a:say('Refresh', 'Aktualisieren')}</a>
        </p>
    </xsl:template>

    <xsl:template match="bebop:link" mode="kit">
        <a href="{@href}">
            <xsl:if test="@tone"><xsl:attribute name="class" select="'button', @tone"/></xsl:if>
            <xsl:if test="@current"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
            <xsl:sequence select="a:icon(@icon)"/>
            <xsl:apply-templates mode="kit"/>
        </a>
    </xsl:template>

    <xsl:template match="kit:tabs" mode="kit">
        <xsl:variable name="name" select="@name"/>
        <nav class="tabs" aria-label="{string-join(kit:tab/@label, ', ')}" hx-boost="{$data-tree/@class = 'picker'}">
            <xsl:for-each select="kit:tab">
                <a id="tab-{$name}-{position()}" href="{@href}">
                    <xsl:if test="@selected"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
                    <xsl:value-of select="@label"/>
                </a>
            </xsl:for-each>
        </nav>
        <xsl:apply-templates select="* except kit:tab" mode="kit"/>
    </xsl:template>
</xsl:stylesheet>
