<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0"
    xmlns:c="urn:masthead:compiler"
    xmlns:cms="http://www.arsdigita.com/cms/1.0"
    xmlns:e="urn:masthead:engine"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:nav="http://ccm.redhat.com/navigation"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <foundry:doc-file title="Language and user">
        The language selector, and who is signed in.
    </foundry:doc-file>

    <c:value name="e:locale" as="xs:string" select="''"/>

    <xsl:variable name="e:item-languages"
        select="($data-tree/cms:contentPanel/availableLanguages,
            $data-tree/nav:greetingItem/availableLanguages)[language][1]/language/@locale"/>
    <xsl:variable name="e:offered-languages"
        select="if ($e:item-languages) then $e:item-languages else if
            ($data-tree/ui:siteBanner/supportedLanguages/language) then
            $data-tree/ui:siteBanner/supportedLanguages/language/@locale else $e:languages"/>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gate: open unless the page's item exists in exactly one language.</doc-desc>
        <doc-attributes>
            <doc-attribute name="hide-single">
                Also closed if the site or the theme offers only one.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="language-selector">
        <xsl:if
            test="count($e:item-languages) != 1 and (`not(e:true(@hide-single))` or
                count($e:offered-languages) gt 1)">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            Loop over the item's languages, else the site's, else the theme's. Sets href, and the
            class <code>language-selector-XX</code>, with <code>selected</code> for the current one.
        </doc-desc>
    </foundry:doc>
    <xsl:template match="language-selector//language">
        <xsl:for-each select="$e:offered-languages ! string()">
            <xsl:sort select="."/>
            <xsl:variable name="url" select="string($data-tree/@url)"/>
            <c:children select="*"
                e:locale="."
                class="concat('language-selector-', ., if (. = $lang) then ' selected' else '')"
                href="if (substring($url, string-length($url) - 2, 1) = '.') then
                    concat(substring($url, 1, string-length($url) - 2), .) else concat('?lang=', .)"
                e:current="if (. = $lang) then 'true' else ''"/>
        </xsl:for-each>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The text <code>language/XX</code>.</doc-desc>
        <doc-attributes>
            <doc-attribute name="or-code">
                Gives the language's code if there is no such text.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template match="language//language-name">
        <c:choose>
            <c:when test="e:true(@or-code)">
                <xsl:value-of
                    select="(e:find-text(`$reach`, '', concat('language/', $e:locale), $lang),
                        $e:locale)[1]"/>
            </c:when>
            <c:otherwise>
                <xsl:value-of select="e:text(`$reach`, '', concat('language/', $e:locale))"/>
            </c:otherwise>
        </c:choose>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: this is, or is not, the page's language.</doc-desc>
    </foundry:doc>
    <xsl:template match="language//(if-selected-language|if-not-selected-language)">
        <xsl:if test="($e:locale = $lang) = `name() = 'if-selected-language'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>Gates: someone is, or nobody is, signed in.</doc-desc>
    </foundry:doc>
    <xsl:template match="if-loggedin | if-not-loggedin">
        <xsl:if test="exists($data-tree/ui:userBanner/@screenName) = `name() = 'if-loggedin'`">
            <c:children/>
        </xsl:if>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>The greeting, and the names of whoever is signed in.</doc-desc>
    </foundry:doc>
    <xsl:template
        match="show-greeting | show-screenname | show-user-givenname | show-user-familyname">
        <xsl:value-of
            select="$data-tree/ui:userBanner/@*[lower-case(name()) = `tokenize(name(),
                '-')[last()]`]"/>
    </xsl:template>

    <foundry:doc section="user" type="template-tag">
        <doc-desc>
            A whole link to sign in, to sign out or to change the password, if the page offers that.
        </doc-desc>
        <doc-attributes>
            <doc-attribute name="label">
                A text id of module <code>user-banner</code>.
            </doc-attribute>
        </doc-attributes>
    </foundry:doc>
    <xsl:template
        match="user-banner-show-login-link | user-banner-show-logout-link |
            user-banner-show-change-password-link">
        <xsl:variable name="action"
            select="`substring-before(substring-after(name(), 'show-'), '-link')`"/>
        <xsl:for-each
            select="$data-tree/ui:userBanner/(@loginExcursionURL[$action = 'login'],
                @logoutURL[$action = 'logout'], @changePasswordURL[$action = 'change-password'])">
            <a href="{.}">
                <c:use macro="common-attributes"/>
                <c:choose>
                    <c:when test="@label">
                        <xsl:value-of select="c:text('user-banner', `@label`)"/>
                    </c:when>
                    <c:otherwise>
                        <xsl:value-of
                            select="(../@signOutLabel[$action = 'logout'],
                                ../@changePasswordLabel[$action = 'change-password'],
                                e:text('INTERNAL', '', $action))[1]"/>
                    </c:otherwise>
                </c:choose>
            </a>
        </xsl:for-each>
    </xsl:template>
</xsl:stylesheet>
