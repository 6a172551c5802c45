<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Functions">
        The functions of the namespace <code>http://foundry.libreccm.org</code>, for custom XSL.
    </foundry:doc-file>

    <foundry:doc section="devel" type="function">
        <doc-desc>Whether a value is one of <code>true TRUE yes YES t T y Y</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:boolean" as="xs:boolean">
        <xsl:param name="value"/>
        <xsl:sequence select="e:true($value)"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>Whether the page is rendered in debug mode.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:debug-enabled" as="xs:boolean">
        <xsl:sequence select="$e:debug"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The address of a file of the theme.</doc-desc>
        <doc-parameters>
            <doc-parameter name="origin">
                Optional: <code>master</code> or <code>internal</code>.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:gen-path" as="xs:string">
        <xsl:param name="path"/>
        <xsl:param name="origin"/>
        <xsl:sequence
            select="concat(if (not($e:child-theme)) then $theme-prefix else if ($origin = 'master')
                then concat($context-prefix, '/themes/', $master-theme) else if ($origin =
                'internal') then concat($context-prefix, '/themes/foundry') else $theme-prefix, if
                ($origin = 'internal') then '/foundry/' else '/', $path)"/>
    </xsl:function>

    <xsl:function name="foundry:gen-path" as="xs:string">
        <xsl:param name="path"/>
        <xsl:sequence select="concat($theme-prefix, '/', $path)"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The address of an image, as for <code>img</code>.</doc-desc>
        <doc-parameters>
            <doc-parameter name="query">Optional: parameters to add.</doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:gen-src-url" as="xs:string">
        <xsl:param name="src"/>
        <xsl:param name="query"/>
        <xsl:variable name="address" select="string($src)"/>
        <xsl:sequence
            select="concat(if (starts-with($address, '/')) then concat($dispatcher-prefix, $address)
                else if (starts-with($address, 'http://') or starts-with($address, 'https://')) then
                $address else foundry:gen-path($address), if (not($query != '')) then '' else if
                (contains($address, '?')) then '&amp;' else '?', $query)"/>
    </xsl:function>

    <xsl:function name="foundry:gen-src-url" as="xs:string">
        <xsl:param name="src"/>
        <xsl:sequence select="foundry:gen-src-url($src, '')"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>
            Puts a prefix before a link, unless the link starts with it, with
            <code>http(s)://</code>, <code>#</code> or <code>?</code>. A leading <code>*/</code>
            becomes <code>/</code>.
        </doc-desc>
        <doc-parameters>
            <doc-parameter name="prefix">Optional; the dispatcher prefix by default.</doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:parse-link" as="xs:string">
        <xsl:param name="link"/>
        <xsl:param name="prefix"/>
        <xsl:variable name="address" select="string($link)"/>
        <xsl:sequence
            select="if (starts-with($address, '*/')) then substring($address, 2) else if
                (starts-with($address, string($prefix)) or matches($address, '^(https?://|[#?])'))
                then $address else concat($prefix, $address)"/>
    </xsl:function>

    <xsl:function name="foundry:parse-link" as="xs:string">
        <xsl:param name="link"/>
        <xsl:sequence select="foundry:parse-link($link, $dispatcher-prefix)"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>
            A setting from <code>conf/MODULE.xml</code>; the empty module is <code>global</code>.
        </doc-desc>
        <doc-parameters>
            <doc-parameter name="default">Optional: the result if it is not set.</doc-parameter>
            <doc-parameter name="node">
                Optional: a node that wins if it is not empty.
            </doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:get-setting" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:param name="default"/>
        <xsl:param name="node"/>
        <xsl:sequence
            select="(($node[1], e:setting($module, $id), $default) ! string()[. != ''], '')[1]"/>
    </xsl:function>

    <xsl:function name="foundry:get-setting" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:param name="default"/>
        <xsl:sequence select="foundry:get-setting($module, $id, $default, ())"/>
    </xsl:function>

    <xsl:function name="foundry:get-setting" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:sequence select="e:setting($module, $id)"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>
            A static text from <code>texts/MODULE.xml</code>; the empty module is
            <code>global</code>.
        </doc-desc>
        <doc-parameters>
            <doc-parameter name="html">
                Optional and without effect: the mark for a missing text is plain text.
            </doc-parameter>
            <doc-parameter name="in-language">
                Optional: another language than the page's.
            </doc-parameter>
            <doc-parameter name="internal">Optional: read the engine's own texts.</doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:get-static-text" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:param name="html"/>
        <xsl:param name="in-language"/>
        <xsl:param name="internal"/>
        <xsl:sequence
            select="(e:find-text(if (e:true($internal)) then 'INTERNAL' else 'OWN', $module, $id,
                $in-language), e:placeholder($module, $id)[$e:debug and $id != ''], '')[1]"/>
    </xsl:function>

    <xsl:function name="foundry:get-static-text" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:param name="html"/>
        <xsl:param name="in-language"/>
        <xsl:sequence select="foundry:get-static-text($module, $id, $html, $in-language, false())"/>
    </xsl:function>

    <xsl:function name="foundry:get-static-text" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:param name="html"/>
        <xsl:sequence select="foundry:get-static-text($module, $id, $html, $lang, false())"/>
    </xsl:function>

    <xsl:function name="foundry:get-static-text" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:sequence select="foundry:get-static-text($module, $id, true(), $lang, false())"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>One of the engine's own texts.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-internal-static-text" as="xs:string">
        <xsl:param name="module"/>
        <xsl:param name="id"/>
        <xsl:sequence select="foundry:get-static-text($module, $id, true(), $lang, true())"/>
    </xsl:function>

    <xsl:function name="e:text" as="xs:string">
        <xsl:param name="reach" as="xs:string"/>
        <xsl:param name="module" as="xs:string"/>
        <xsl:param name="id" as="xs:string"/>
        <xsl:sequence
            select="(e:find-text($reach, $module, $id, $lang), if ($e:debug and $id) then
                e:placeholder($module, $id) else '')[1]"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>An attribute of a node, or the default if it has none of that name.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-attribute-value" as="item()*">
        <xsl:param name="node"/>
        <xsl:param name="name"/>
        <xsl:param name="default"/>
        <xsl:variable name="found" select="$node/@*[name() = $name]"/>
        <xsl:sequence select="if ($found) then string($found[1]) else $default"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The page's title, as for <code>show-page-title</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:title" as="xs:string">
        <xsl:param name="menu-id"/>
        <xsl:param name="use-root-item"/>
        <xsl:sequence select="e:title('OWN', $menu-id, e:true($use-root-item))"/>
    </xsl:function>

    <xsl:function name="e:title" as="xs:string">
        <xsl:param name="reach" as="xs:string"/>
        <xsl:param name="menu-id"/>
        <xsl:param name="use-root-item" as="xs:boolean"/>
        <xsl:variable name="item" select="($data-tree/cms:contentPanel/cms:item)[1]"/>
        <xsl:variable name="heading" select="string($data-tree/bebop:title[1])"/>
        <xsl:variable name="special"
            select="if ($data-tree/cms:contentPanel) then ('glossary'[$item/type/label =
                'Glossary Item'], 'faq'[$item/type/label = 'FAQ Item']) else if ($heading eq 'AtoZ'
                or $heading eq 'Search') then lower-case($heading) else if ($e:application eq
                'login') then 'login' else if ($data-tree/@id = 'sitemapPage') then 'sitemap' else
                ()"/>
        <xsl:variable name="menu"
            select="$data-tree/nav:categoryMenu[@id = (if (string($menu-id)) then string($menu-id)
                else 'categoryMenu')]"/>
        <xsl:variable name="selected"
            select="if ($data-tree/nav:categoryMenu[2] or not($menu)) then $e:selected[ancestor::*
                intersect $menu] else $e:selected"/>
        <xsl:sequence
            select="if (exists($special)) then e:text($reach, '', concat('layout/page/title/',
                $special[1])) else if ($data-tree/cms:contentPanel) then string($item/title[1]) else
                if ($data-tree/ui:error or $e:application-class = 'folderPage') then $heading else
                if ($use-root-item and count($selected) = 1 and $e:page-item) then
                string($e:page-item/title[1]) else string($selected[last()]/@title)"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>Shortens a text, as for <code>breadcrumb-label</code>.</doc-desc>
        <doc-parameters>
            <doc-parameter name="mode">Optional; <code>center</code> by default.</doc-parameter>
        </doc-parameters>
    </foundry:doc>
    <xsl:function name="foundry:truncate-text" as="xs:string">
        <xsl:param name="text"/>
        <xsl:param name="limit"/>
        <xsl:param name="min-length"/>
        <xsl:param name="mode"/>
        <xsl:variable name="whole" select="string($text)"/>
        <xsl:variable name="length" select="string-length($whole)"/>
        <xsl:variable name="most" select="number($limit)"/>
        <xsl:choose>
            <xsl:when test="$mode = 'mark' and $length gt 2 * $most">
                <xsl:variable name="start" select="substring($whole, 1, 2 * $most)"/>
                <xsl:variable name="cut" select="tokenize($start, '[.?!]| [-–] |: ')[1]"/>
                <xsl:sequence
                    select="if ($cut and $cut != $start) then $cut else concat(substring($whole, 1,
                        2 * $most - 3), '...')"/>
            </xsl:when>
            <xsl:when
                test="$mode = 'mark' or not($length - $most gt max((0, number($min-length))))">
                <xsl:sequence select="$whole"/>
            </xsl:when>
            <xsl:when test="$mode = 'center'">
                <xsl:sequence
                    select="concat(substring($whole, 1, ceiling(($most - 3) div 2)), '...',
                        substring($whole, $length - floor(($most - 3) div 2) + 1))"/>
            </xsl:when>
            <xsl:otherwise>
                <xsl:sequence select="concat(substring($whole, 1, $most - 3), '...')"/>
            </xsl:otherwise>
        </xsl:choose>
    </xsl:function>

    <xsl:function name="foundry:truncate-text" as="xs:string">
        <xsl:param name="text"/>
        <xsl:param name="limit"/>
        <xsl:param name="min-length"/>
        <xsl:sequence select="foundry:truncate-text($text, $limit, $min-length, 'center')"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The text, unchanged.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:shying" as="xs:string">
        <xsl:param name="text"/>
        <xsl:sequence select="string-join($text ! string(), ' ')"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The page's application, or <code>none</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-current-application" as="xs:string">
        <xsl:sequence select="$e:application"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The page's class, or <code>none</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-current-application-class" as="xs:string">
        <xsl:sequence select="$e:application-class"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>
            The names on the category path, the root included, joined by <code>/</code>.
        </doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:read-current-category" as="xs:string">
        <xsl:sequence select="$e:category-key"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The classes of <code>with-colorset</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-colorset" as="xs:string">
        <xsl:sequence
            select="(($data-tree/nav:categoryMenu/nav:category/nav:category[@isSelected =
                'true'])[1]/e:colorset(.), 'colorset-0')[1]"/>
    </xsl:function>

    <xsl:function name="e:colorset" as="xs:string">
        <xsl:param name="category" as="element()"/>
        <xsl:sequence
            select="concat('colorset-', count($category/preceding-sibling::nav:category) + 1,
                ' colorset-', e:class-name(($category/@name, $category/@title)[1]))"/>
    </xsl:function>

    <xsl:function name="e:class-name" as="xs:string">
        <xsl:param name="name" as="xs:string?"/>
        <xsl:sequence select="translate(lower-case($name), ' ', '-')"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The classes of <code>with-path-classes</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-path-classes" as="xs:string">
        <xsl:variable name="names" select="$e:path/e:class-name(@name)"/>
        <xsl:sequence
            select="string-join((1 to count($names)) ! string-join(('path', subsequence($names, 1,
                .)), '-'), ' ')"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The class of <code>with-type-class</code>.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:get-content-type-name" as="xs:string">
        <xsl:sequence select="string(($e:page-item/type/label)[1])"/>
    </xsl:function>

    <foundry:doc section="devel" type="function">
        <doc-desc>The permanent address of an item.</doc-desc>
    </foundry:doc>
    <xsl:function name="foundry:generate-contentitem-link" as="xs:string">
        <xsl:param name="oid"/>
        <xsl:sequence select="concat($context-prefix, '/redirect/?oid=', $oid)"/>
    </xsl:function>
</xsl:stylesheet>
