<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:atoz="http://xmlns.redhat.com/atoz/1.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:search="http://rhea.redhat.com/search/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Search, A-Z and directory">
        The pages on which visitors find things.
    </foundry:doc-file>

    <c:value name="e:result" as="element()?" select="()"/>
    <c:value name="e:search-filter" as="element()?" select="()"/>
    <c:value name="e:search-option" as="element()?" select="()"/>
    <c:value name="e:letter" as="element()?" select="()"/>
    <c:value name="e:provider" as="element()?" select="()"/>
    <c:value name="e:entries" as="element()*" select="()"/>
    <c:value name="e:entry" as="element()?" select="()"/>
    <c:value name="e:heading" as="element()?" select="()"/>

    <xsl:variable name="e:query" select="($data-tree//search:query)[1]"/>
    <xsl:variable name="e:results" select="($data-tree//search:results)[1]"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Gate: the page has a search form. Sets href to the page, for a <code>form</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="search-query">
        <xsl:if test="$e:query">
            <c:children href="string($data-tree/@url)"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The <code>input</code> for the terms, holding those that were typed.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-query//search-input">
        <input type="search"
            name="{$e:query/search:terms/@param}"
            value="{$e:query/search:terms/@value}">
            <c:use macro="common-attributes"/>
        </input>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The terms that were typed, and what is wrong with the query.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-terms | search-errors">
        <xsl:value-of
            select="if (`name() = 'search-terms'`) then $e:query/search:terms/@value else
                $e:query//search:error"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the filters that have options.</doc-desc>
        <doc-attributes>
            <doc-attribute name="type">Only the filter of this type.</doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="search-query//search-filter">
        <xsl:for-each
            select="$e:query/search:filter[* except search:error][`empty(@type)` or
                @type = `@type`]">
            <c:children select="*" e:search-filter="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the filter's options.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-filter//search-filter-option">
        <xsl:for-each select="$e:search-filter/(* except search:error)">
            <c:children select="*" e:search-option="."/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The option's checkbox.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-filter-option//search-filter-checkbox">
        <input type="checkbox"
            name="{($e:search-filter/@param, $e:search-filter/@type)[1]}"
            value="{($e:search-option/@oid, $e:search-option/@name)[1]}">
            <c:use macro="common-attributes"/>
            <xsl:if test="$e:search-option/@isSelected[. = '1' or e:true(.)]">
                <xsl:attribute name="checked" select="'checked'"/>
            </xsl:if>
        </input>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The option's label.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-filter-option//search-filter-label">
        <xsl:value-of select="($e:search-option/@title, $e:search-option/@name)[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the search found something.</doc-desc>
        <doc-see-also>
            <doc-link href="#paginator">paginator</doc-link>
        </doc-see-also>
    </foundry:doc>
    <xsl:template match="search-results">
        <xsl:if test="$e:results/search:documents/search:object">
            <c:children e:paginator="$e:results/search:paginator[1]"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: a search was made and found nothing.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-no-results">
        <xsl:if test="$e:results[not(search:documents/search:object)]">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>How many results there are on all pages together.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-results//search-result-count">
        <xsl:value-of
            select="($e:paginator/@objectCount,
                count($e:results/search:documents/search:object))[1]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the results; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-results//search-result">
        <xsl:for-each select="$e:results/search:documents/search:object">
            <c:children select="*" e:result="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The result's title, address, score and date of last change.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="search-result//(search-result-title|search-result-url|search-result-score|
            search-result-date)">
        <xsl:value-of
            select="$e:result/@*[name() = `replace(substring-after(name(), 'result-'), 'date',
                'lastModifiedDate')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The result's summary, as HTML.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-result//search-result-summary">
        <xsl:value-of select="$e:result/@summary" disable-output-escaping="yes"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Sets href to the site's search page, for a <code>form</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-link">
        <c:children href="concat($context-prefix, '/search/')"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the filter is of this type.</doc-desc>
        <doc-attributes>
            <doc-attribute name="type">
                <code>category</code>, <code>objectType</code> or <code>date</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="search-filter//search-filter-is">
        <xsl:if test="$e:search-filter/@type = `@type`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>How many results the option has.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-filter-option//search-filter-count">
        <xsl:value-of select="$e:search-option/@count"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: another spelling finds something. Sets href to that search.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-correction">
        <xsl:if test="$e:results/search:correction">
            <c:children href="string($e:results/search:correction/@url)"/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The other spelling.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-correction//search-correction-terms">
        <xsl:value-of select="$e:results/search:correction/@value"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: editors have put this result first.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-result//search-result-promoted">
        <xsl:if test="$e:result/@isPromoted">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The name of the result's type.</doc-desc>
    </foundry:doc>
    <xsl:template match="search-result//search-result-type">
        <xsl:value-of select="$e:result/@typeTitle"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page has an A-Z index.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz">
        <xsl:if test="$data-tree/atoz:atoz">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the letters. Sets href, and the class <code>selected</code>.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz//atoz-letter">
        <xsl:for-each select="$data-tree/atoz:atoz/atoz:letter">
            <xsl:variable name="selected" select="@isSelected = '1' or e:true(@isSelected)"/>
            <c:children select="*"
                e:letter="."
                href="string((@url, concat('?letter=', encode-for-uri(.)))[1])"
                class="if ($selected) then 'selected' else ''"
                e:current="if ($selected) then 'page' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The letter, as a capital.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-letter//atoz-letter-label">
        <xsl:value-of select="upper-case($e:letter)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the sources of entries.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz//atoz-provider">
        <xsl:for-each select="$data-tree/atoz:atoz/atoz:provider">
            <c:children select="*"
                e:provider="."
                e:entries="atoz:atomicEntry | atoz:compoundEntry"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The source's title and description.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-provider//(atoz-provider-title|atoz-provider-description)">
        <xsl:value-of select="$e:provider/@*[name() = `substring-after(name(), 'provider-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: there are entries at this level.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-provider//atoz-entries">
        <xsl:if test="$e:entries">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the entries; sets href. An entry that only holds others has none.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-entries//atoz-entry">
        <xsl:for-each select="$e:entries">
            <c:children select="*" e:entry="." href="string(@url)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The entry's title and description.</doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-entry//(atoz-entry-title|atoz-entry-description)">
        <xsl:value-of select="$e:entry/@*[name() = `substring-after(name(), 'entry-')`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Renders the enclosing <code>atoz-entries</code> again for the entries inside this one.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="atoz-entry//atoz-subentries">
        <c:children select="ancestor::atoz-entries[1]"
            e:entries="$e:entry/(atoz:atomicEntry | atoz:compoundEntry)"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: the page has a directory.</doc-desc>
    </foundry:doc>
    <xsl:template match="directory">
        <xsl:if test="$data-tree/cms:directory">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Loop over the top categories; sets href.</doc-desc>
    </foundry:doc>
    <xsl:template match="directory//directory-category">
        <xsl:for-each select="$data-tree/cms:directory/cms:directoryL1Category">
            <c:children select="*" e:heading="." e:entry="." href="e:directory-address(.)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loops over the category's subcategories, and over its promoted items; both set href.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="directory-category//(directory-subcategory|directory-item)">
        <xsl:for-each
            select="$e:heading/cms:*[local-name() = `if (self::directory-item) then 'directoryItem'
                else 'directoryL2Category'`]">
            <c:children select="*" e:entry="." href="e:directory-address(.)"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            The title and description of the category, subcategory or item, whichever loop is
            innermost.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="directory-category//(directory-title|directory-description)">
        <xsl:value-of select="$e:entry/@*[name() = `substring-after(name(), '-')`]"/>
    </xsl:template>

    <xsl:function name="e:directory-address" as="xs:string">
        <xsl:param name="entry" as="element()"/>
        <xsl:sequence
            select="string(($entry/@url, $entry/@path, concat($dispatcher-prefix,
                '/category.jsp?categoryID=', $entry/@categoryID))[1])"/>
    </xsl:function>
</xsl:stylesheet>
