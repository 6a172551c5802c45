<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:template match="kit:table" mode="kit">
        <xsl:variable name="columns" select="kit:column"/>
        <div class="table">
            <table>
                <caption class="unseen">{@caption}</caption>
                <thead><tr><xsl:apply-templates select="$columns" mode="kit"/></tr></thead>
                <tbody>
                    <xsl:for-each select="kit:row">
                        <tr>
                            <xsl:for-each select="kit:cell">
                                <xsl:variable name="place" select="position()"/>
                                <td data-label="{$columns[$place]/@heading}">
                                    <xsl:if test="kit:tick"><xsl:attribute name="class">tick</xsl:attribute></xsl:if>
                                    <xsl:where-populated>
                                        <div class="cell"><xsl:apply-templates mode="kit"/></div>
                                    </xsl:where-populated>
                                </td>
                            </xsl:for-each>
                        </tr>
                    </xsl:for-each>
                </tbody>
            </table>
        </div>
    </xsl:template>

    <xsl:template match="kit:column" mode="kit">
        <xsl:variable name="place" select="position()"/>
        <th scope="col">
            <xsl:for-each select="@sorted"><xsl:attribute name="aria-sort" select="."/></xsl:for-each>
            <xsl:choose>
                <xsl:when test="../kit:row[1]/kit:cell[$place]/kit:tick">
                    <xsl:attribute name="class">tick</xsl:attribute>
                    <span class="unseen">{(@heading[. != ''], a:say('Select', 'Auswahl'))[1]}</span>
                    <input type="checkbox" hidden="" data-tick-all=""
                        aria-label="{a:say('Select all', 'Alle auswählen')}"/>
                </xsl:when>
                <xsl:when test="@href">
                    <a id="sort-{../@name}-{$place}" href="{@href}" hx-boost="true">
                        <xsl:value-of select="@heading"/>
                        <xsl:sequence select="a:icon(@sorted ! (if (. = 'ascending') then 'up' else 'down'))"/>
                    </a>
                </xsl:when>
                <xsl:when test="@heading = ''"><span class="unseen">{a:say('Actions', 'Aktionen')}</span></xsl:when>
                <xsl:otherwise>{@heading}</xsl:otherwise>
            </xsl:choose>
        </th>
    </xsl:template>

    <xsl:template match="kit:paginator[number(@pageCount) le 1]" mode="kit"/>

    <xsl:template match="kit:paginator" mode="kit">
        <xsl:variable name="page" select="xs:integer(@pageNumber)"/>
        <xsl:variable name="last" select="xs:integer(@pageCount)"/>
        <xsl:variable name="name" select="@pageParam"/>
        <xsl:variable name="stem"
            select="concat(@baseURL, if (contains(@baseURL, '?')) then '&amp;' else '?', $name, '=')"/>
        <xsl:variable name="range"
            select="concat(@objectBegin, '–', @objectEnd, a:say(' of ', ' von '), @objectCount)"/>
        <nav class="paginator" aria-label="{a:say('Results', 'Ergebnisse')} {$range}" hx-boost="true">
            <span>{$range}</span>
            <xsl:for-each select="sort(distinct-values((1, $page - 1 to $page + 1, $last)))[. ge 1 and . le $last]">
                <xsl:if test="(. = $page - 1 and . gt 2) or (. = $last and . gt $page + 2)"><span>…</span></xsl:if>
                <a id="{$name}-{.}" href="{$stem}{.}" aria-label="{a:say('Page', 'Seite')} {.}">
                    <xsl:if test=". = $page"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
                    <xsl:value-of select="."/>
                </a>
            </xsl:for-each>
        </nav>
    </xsl:template>
</xsl:stylesheet>
