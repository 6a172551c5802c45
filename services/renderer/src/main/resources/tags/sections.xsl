<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Multi-part articles and decision trees">
        Items that are shown a section at a time.
    </foundry:doc-file>

    <c:value name="e:section" as="element()?" select="()"/>

    <xsl:variable name="e:panel" select="($data-tree//cms:articleSectionPanel)[1]"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The article's summary.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//mpa-summary">
        <xsl:value-of select="c:property('summary')"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The scopes of the table of contents, and of the sections on this page.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//(mpa-sections|mpa-current-sections)">
        <c:children/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the table of contents. Sets href, and the class <code>active</code> for a
            section on this page.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="mpa-sections//mpa-section">
        <xsl:for-each
            select="if ($e:panel/toc/section) then $e:panel/toc/section else
                $contentitem-tree/sections">
            <xsl:sort select="if (self::section) then position() else number(rank[1])"/>
            <xsl:variable name="shown" select="(@rank, rank) = $e:panel/cms:item/rank"/>
            <xsl:variable name="page"
                select="if ($shown or not($e:panel)) then '' else concat('?page=',
                    count(../sections[pageBreak = 'true'][number(rank[1]) le
                    number(current()/rank[1])]))"/>
            <c:children select="*"
                e:section="."
                href="if (self::section) then string(@link) else concat($page, '#section-',
                    rank[1])"
                class="if (self::section and $shown) then 'active' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The section's title.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="mpa-section//mpa-section-title | mpa-current-section//mpa-current-section-title">
        <xsl:value-of select="($e:section/title, $e:section/self::section)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the sections on this page. Sets the id <code>section-RANK</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="mpa-current-sections//mpa-current-section">
        <xsl:for-each select="$e:panel/cms:item">
            <xsl:sort select="number(rank[1])"/>
            <c:children select="*" e:section="." id="concat('section-', rank[1])"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The section's rich text.</doc-desc>
    </foundry:doc>
    <xsl:template match="mpa-current-section//mpa-current-section-content">
        <xsl:value-of select="($e:section/text/content, $e:section/text)[1]"
            disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gates: there is such a page, and not all sections are shown already. Each sets href to
            it.
        </doc-desc>
    </foundry:doc>
    <xsl:template
        match="content-item-layout//(mpa-prev-page-link|mpa-next-page-link|mpa-all-sections-link)">
        <xsl:variable name="now" select="e:whole($e:panel/@pageNumber)"/>
        <xsl:variable name="pages" select="e:whole($data-tree//cms:mpadata/numberOfPages)"/>
        <c:choose>
            <c:when test="self::mpa-prev-page-link">
                <xsl:if test="$now gt 1">
                    <c:children href="concat('?page=', $now - 1)"/>
                </xsl:if>
            </c:when>
            <c:when test="self::mpa-next-page-link">
                <xsl:if test="$now ge 1 and $now lt $pages">
                    <c:children href="concat('?page=', $now + 1)"/>
                </xsl:if>
            </c:when>
            <c:otherwise>
                <xsl:if test="$pages gt 1 and not($e:panel/@pageNumber = 'all')">
                    <c:children href="'?page=all'"/>
                </xsl:if>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate and scope: the step of a decision tree that the visitor is at.</doc-desc>
    </foundry:doc>
    <xsl:template match="content-item-layout//decisiontree-current-section">
        <xsl:for-each select="$contentitem-tree/sections[title][1]">
            <c:children e:section="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The step's title.</doc-desc>
    </foundry:doc>
    <xsl:template match="decisiontree-current-section//section-title">
        <xsl:value-of select="$e:section/title"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The step's instructions, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="decisiontree-current-section//section-instructions">
        <xsl:value-of select="($e:section/instructions/content, $e:section/instructions)[1]"
            disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A form with a radio button for each answer. Its buttons are labelled by the texts
            <code>submit</code> and <code>cancel</code> of module <code>decisiontree</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="decisiontree-current-section//options">
        <form method="get">
            <c:for-each select="class-form">
                <c:use macro="class-from-text"/>
            </c:for-each>
            <xsl:for-each select="$e:section/@oid">
                <input type="hidden" name="section_oid" value="{.}"/>
            </xsl:for-each>
            <xsl:for-each select="$e:section/sectionOptions">
                <xsl:sort select="number(rank[1])"/>
                <div>
                    <c:for-each select="class-formgroup">
                        <c:use macro="class-from-text"/>
                    </c:for-each>
                    <label>
                        <c:for-each select="class-label">
                            <c:use macro="class-from-text"/>
                        </c:for-each>
                        <input type="radio" name="{../parameterName}" value="{value}">
                            <c:for-each select="class-input">
                                <c:use macro="class-from-text"/>
                            </c:for-each>
                        </input>
                        <xsl:value-of select="label"/>
                    </label>
                </div>
            </xsl:for-each>
            <div>
                <c:for-each select="class-buttons">
                    <c:use macro="class-from-text"/>
                </c:for-each>
                <input type="submit"
                    name="next"
                    value="{e:label(`$reach`, 'decisiontree', 'submit')}">
                    <c:for-each select="class-submit">
                        <c:use macro="class-from-text"/>
                    </c:for-each>
                </input>
                <input type="submit"
                    name="cancel"
                    value="{e:label(`$reach`, 'decisiontree', 'cancel')}">
                    <c:for-each select="class-cancel">
                        <c:use macro="class-from-text"/>
                    </c:for-each>
                </input>
            </div>
        </form>
    </xsl:template>

    <c:macro name="class-from-text">
        <xsl:attribute name="class" select="`normalize-space()`"/>
    </c:macro>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Their text is the class of that part of the form.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="options/(class-form|class-formgroup|class-label|class-input|class-buttons|
            class-submit|class-cancel)"/>
</xsl:stylesheet>
