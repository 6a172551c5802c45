<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns doc/foundry-documentation.xml, and the foundry:doc elements in XSL, into one page. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:e="urn:masthead:engine"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no"/>

    <xsl:param name="theme" as="xs:string"/>
    <xsl:param name="css" as="xs:string"/>
    <xsl:param name="modules" as="document-node()*"/>
    <xsl:param name="pages" as="map(xs:string, document-node())"/>

    <xsl:variable name="types" select="'template-tag', 'env-var', 'function', 'function-template'"/>

    <!-- A name can have several meanings. The first one gets the anchor. -->
    <xsl:variable name="anchors"
        select="map:merge(for $doc in $modules ! */*:doc
            return e:names($doc) ! map {e:anchor($doc, .): $doc})"/>

    <xsl:template match="/*">
        <html lang="en">
            <head>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>{@title}: {$theme}</title>
                <style>{$css}</style>
            </head>
            <body>
                <nav aria-label="Contents">
                    <strong>{@title}</strong>
                    <ul><xsl:apply-templates select="*:doc-chapter" mode="contents"/></ul>
                </nav>
                <main>
                    <h1>{@title}: {$theme}</h1>
                    <xsl:apply-templates select="*:doc-chapter"/>
                </main>
            </body>
        </html>
    </xsl:template>

    <xsl:template match="*" mode="contents">
        <xsl:variable name="part" select="."/>
        <xsl:sequence select="e:tick()"/>
        <li>
            <a href="#{e:id(.)}">{@title}</a>
            <xsl:where-populated>
                <ul>
                    <xsl:apply-templates select="*:doc-section" mode="contents"/>
                    <xsl:for-each select="e:files(.)[last() gt 1]">
                        <li><a href="#{e:id($part)}-{position()}">{e:file-title(.)}</a></li>
                    </xsl:for-each>
                </ul>
            </xsl:where-populated>
        </li>
    </xsl:template>

    <xsl:template match="*:doc-chapter | *:doc-section">
        <xsl:variable name="part" select="."/>
        <xsl:sequence select="e:tick()"/>
        <section id="{e:id(.)}">
            <xsl:element name="{if (self::*:doc-chapter) then 'h2' else 'h3'}">
                <xsl:value-of select="@title"/>
            </xsl:element>
            <xsl:apply-templates select="(@static ! $pages(string())//*:main)[1]" mode="prose"/>
            <xsl:for-each select="e:files(.)">
                <h4 id="{e:id($part)}-{position()}">{e:file-title(.)}</h4>
                <xsl:for-each select="*:doc-file">
                    <p><xsl:apply-templates mode="prose"/></p>
                </xsl:for-each>
                <xsl:apply-templates select="e:docs($part, .)"/>
            </xsl:for-each>
            <xsl:apply-templates select="*:doc-section"/>
        </section>
    </xsl:template>

    <xsl:template match="*:doc">
        <xsl:variable name="doc" select="."/>
        <xsl:variable name="subject" select="following-sibling::*[1]"/>
        <xsl:sequence select="e:tick()"/>
        <article>
            <h5>
                <xsl:for-each select="e:names(.)">
                    <code>
                        <xsl:if test="$anchors(e:anchor($doc, .)) is $doc">
                            <xsl:attribute name="id" select="e:anchor($doc, .)"/>
                        </xsl:if>
                        <xsl:value-of select="e:signature($doc, .)"/>
                    </code>
                </xsl:for-each>
            </h5>
            <xsl:if test="contains($subject/@match, '/')">
                <p class="aside">Inside {e:places($subject/@match)}</p>
            </xsl:if>
            <xsl:for-each select="*:doc-desc">
                <xsl:element name="{if (*:p) then 'div' else 'p'}">
                    <xsl:apply-templates mode="prose"/>
                </xsl:element>
            </xsl:for-each>
            <xsl:where-populated>
                <table>
                    <xsl:for-each select="(*:doc-attributes, *:doc-parameters)/*">
                        <tr>
                            <th scope="row"><code>{string-join(tokenize(@name), ', ')}</code></th>
                            <td><xsl:apply-templates mode="prose"/></td>
                        </tr>
                    </xsl:for-each>
                </table>
            </xsl:where-populated>
            <xsl:for-each select="*:doc-see-also">
                <p class="aside">
                    <xsl:text>See also </xsl:text>
                    <xsl:for-each select="if (*) then * else node()">
                        <xsl:if test="position() gt 1">, </xsl:if>
                        <xsl:apply-templates select="." mode="prose"/>
                    </xsl:for-each>
                </p>
            </xsl:for-each>
        </article>
    </xsl:template>

    <!-- A theme's prose is no more trusted than the theme, so only plain markup passes. -->
    <xsl:template match="*:script | *:style" mode="prose"/>

    <xsl:template match="*:a | *:doc-link" mode="prose">
        <a>
            <xsl:copy-of select="@href[matches(., '^(#|/|https?://)')]"/>
            <xsl:apply-templates mode="prose"/>
        </a>
    </xsl:template>

    <xsl:template mode="prose"
        match="*:p | *:pre | *:code | *:em | *:strong | *:b | *:i | *:br | *:blockquote | *:ul
            | *:ol | *:li | *:dl | *:dt | *:dd | *:table | *:thead | *:tbody | *:tr | *:th | *:td">
        <xsl:element name="{local-name()}"><xsl:apply-templates mode="prose"/></xsl:element>
    </xsl:template>

    <xsl:template match="*[matches(local-name(), '^h[1-6]$')]" mode="prose">
        <h4><xsl:apply-templates mode="prose"/></h4>
    </xsl:template>

    <xsl:function name="e:id" as="xs:string">
        <xsl:param name="part" as="element()"/>
        <xsl:sequence select="concat('part-', ($part/@id, generate-id($part))[1])"/>
    </xsl:function>

    <xsl:function name="e:files" as="element()*">
        <xsl:param name="part" as="element()"/>
        <xsl:sequence select="$modules ! *[e:docs($part, .)]"/>
    </xsl:function>

    <xsl:function name="e:file-title" as="xs:string">
        <xsl:param name="file" as="element()"/>
        <xsl:variable name="path" select="replace(base-uri($file), '^.*?/themes/', '')"/>
        <xsl:sequence select="string(($file/*:doc-file/@title, $path)[1])"/>
    </xsl:function>

    <xsl:function name="e:docs" as="element()*">
        <xsl:param name="part" as="element()"/>
        <xsl:param name="file" as="element()"/>
        <xsl:variable name="wanted" select="$part/(@generate, @type)[. = $types]"/>
        <xsl:variable name="section"
            select="$part/(@section, @generate[not(. = ($types, 'true', 'yes'))])"/>
        <xsl:sequence
            select="$file/*:doc[$part/@generate][empty($wanted) or @type = $wanted]
                [empty($section) or @section = $section]"/>
    </xsl:function>

    <xsl:function name="e:names" as="xs:string*">
        <xsl:param name="doc" as="element()"/>
        <xsl:variable name="subject" select="$doc/following-sibling::*[1]"/>
        <xsl:sequence
            select="if ($subject/@name) then string($subject/@name)
                else distinct-values(e:steps($subject/@match, 0))"/>
    </xsl:function>

    <!-- The names in one step of a pattern, counted from its end. -->
    <xsl:function name="e:steps" as="xs:string*">
        <xsl:param name="match" as="xs:string?"/>
        <xsl:param name="from-end" as="xs:integer"/>
        <xsl:for-each select="tokenize(replace($match, '\[[^\]]*\]', ''), '\s\|\s')">
            <xsl:variable name="step" select="tokenize(., '/+')[last() - $from-end]"/>
            <xsl:sequence select="tokenize($step, '[\s()|]+')[. != '']"/>
        </xsl:for-each>
    </xsl:function>

    <xsl:function name="e:places" as="xs:string">
        <xsl:param name="match" as="xs:string"/>
        <xsl:sequence
            select="string-join(distinct-values(e:steps($match, 1))
                ! replace(., '^\*(.)', 'a tag ending in $1'), ' or ')"/>
    </xsl:function>

    <xsl:function name="e:anchor" as="xs:string">
        <xsl:param name="doc" as="element()"/>
        <xsl:param name="name" as="xs:string"/>
        <xsl:sequence select="concat('variable-'[$doc/@type = 'env-var'], $name)"/>
    </xsl:function>

    <xsl:function name="e:signature" as="xs:string">
        <xsl:param name="doc" as="element()"/>
        <xsl:param name="name" as="xs:string"/>
        <xsl:variable name="parameters" select="$doc/following-sibling::*[1]/xsl:param/@name"/>
        <xsl:sequence
            select="if ($doc/@type = 'env-var') then concat('$', $name)
                else if ($doc/@type = 'template-tag') then $name
                else concat($name, '(', string-join($parameters, ', '), ')')"/>
    </xsl:function>
</xsl:stylesheet>
