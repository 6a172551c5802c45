<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:a="urn:masthead:admin"
    xmlns:bebop="http://www.arsdigita.com/bebop/1.0"
    xmlns:foundry="http://foundry.libreccm.org"
    xmlns:kit="urn:masthead:kit"
    xmlns:ui="http://www.arsdigita.com/ui/1.0"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:template match="kit:region" mode="kit">
        <div data-region="{@name}"><xsl:apply-templates mode="kit"/></div>
    </xsl:template>

    <!-- The first button is the script's, for saving by itself. -->
    <xsl:template match="kit:editorBar" mode="kit">
        <div class="editor-bar" data-autosave="{*[1]/@name}" data-unsaved="{exists(@unsaved)}">
            <p class="saving" role="status"/>
            <xsl:for-each select="@sideBySide">
                <a class="button" href="{.}">{a:say('Side by side', 'Nebeneinander')}</a>
            </xsl:for-each>
            <xsl:apply-templates select="tail(*)" mode="kit"/>
        </div>
    </xsl:template>

    <xsl:template match="kit:steps" mode="kit">
        <xsl:variable name="faulty" select="kit:step[.//*[@name][a:error(.)]]"/>
        <xsl:variable name="open" select="($faulty, kit:step[@first], kit:step)[1]"/>
        <div class="steps">
            <div class="tabs" role="tablist" aria-label="{a:say('Steps', 'Schritte')}">
                <xsl:for-each select="kit:step">
                    <button type="button" role="tab" id="{@key}-tab" aria-controls="{@key}-step"
                        aria-selected="{. is $open}" tabindex="{if (. is $open) then 0 else -1}">{@title}</button>
                </xsl:for-each>
            </div>
            <xsl:for-each select="kit:step">
                <div role="tabpanel" id="{@key}-step" aria-labelledby="{@key}-tab"
                    class="step {'away'[not(current() is $open)]}">
                    <xsl:apply-templates mode="kit"/>
                </div>
            </xsl:for-each>
        </div>
    </xsl:template>

    <xsl:template match="kit:pair" mode="kit">
        <div class="pair"><xsl:apply-templates mode="kit"/></div>
    </xsl:template>

    <xsl:template match="kit:original" mode="kit">
        <div class="original">
            <xsl:if test=". != ''">
                <p class="label">{following-sibling::*[1]/@label} ({@title})</p>
                <p class="words" lang="{@lang}" dir="auto">{.}</p>
            </xsl:if>
        </div>
    </xsl:template>

    <xsl:template match="kit:list" mode="kit">
        <fieldset class="field entries" id="{a:id(.)}" tabindex="-1" data-label="{@label}" data-most="{@most}">
            <xsl:call-template name="a:described"/>
            <legend class="label {@required}">{@label}</legend>
            <xsl:call-template name="a:remarks"/>
            <ol><xsl:apply-templates select="kit:entry" mode="kit"/></ol>
            <template data-key="{kit:blank/@key}"><xsl:apply-templates select="kit:blank" mode="kit"/></template>
            <button type="button" class="button" data-do="add"
                aria-label="{a:say(concat('Add to ', @label), concat(@label, ': Hinzufügen'))}">
                <xsl:sequence select="a:icon('plus')"/>{a:say('Add', 'Hinzufügen')}</button>
        </fieldset>
    </xsl:template>

    <xsl:template match="kit:entry | kit:blank" mode="kit">
        <li class="entry">
            <input type="hidden" name="{../@name}" value="{@key}"/>
            <div class="handles">
                <span class="grip" draggable="true">
                    <xsl:sequence select="a:icon('grip')"/>
                    <span class="place">{../@label}&#160;{position()}</span>
                </span>
                <xsl:sequence select="a:tool('up', 'up', a:say('Move up', 'Nach oben')),
                    a:tool('down', 'down', a:say('Move down', 'Nach unten')),
                    a:tool('remove', 'bin', a:say('Remove', 'Entfernen'))"/>
            </div>
            <xsl:apply-templates mode="kit"/>
        </li>
    </xsl:template>

    <xsl:function name="a:tool" as="element()">
        <xsl:param name="action" as="xs:string"/>
        <xsl:param name="icon" as="xs:string"/>
        <xsl:param name="label" as="xs:string"/>
        <button type="button" class="tool" data-do="{$action}" aria-label="{$label}" title="{$label}">
            <xsl:sequence select="a:icon($icon)"/>
        </button>
    </xsl:function>

    <xsl:template match="kit:picker" mode="kit">
        <fieldset class="field picker" id="{a:id(.)}" tabindex="-1" data-source="{@source}">
            <xsl:call-template name="a:described"/>
            <legend class="label {@required}">{@label}</legend>
            <xsl:call-template name="a:remarks"/>
            <input type="hidden" name="{@name}" value="{@value}"/>
            <div class="picked">
                <xsl:for-each select="@image"><img src="{.}" alt=""/></xsl:for-each>
                <span data-none="{a:say('Nothing chosen', 'Nichts gewählt')}">{@title}</span>
                <button type="button" class="button" data-do="choose">{a:say('Choose', 'Wählen')}</button>
                <xsl:sequence
                    select="a:tool('clear', 'close', a:say('Clear', 'Leeren'))[not(current()/@required)][current()/../*[2]
                        or current()/parent::kit:step]"/>
            </div>
        </fieldset>
    </xsl:template>

    <xsl:template match="kit:choice" mode="kit">
        <button type="button" class="choice" data-value="{@value}" data-title="{@title}">
            <xsl:for-each select="@image"><img class="picture" src="{.}" alt="" loading="lazy"/></xsl:for-each>
            <span>{@title}</span>
            <xsl:for-each select="@detail"><span class="quiet">{.}</span></xsl:for-each>
        </button>
    </xsl:template>

    <xsl:template match="kit:upload" mode="kit">
        <div class="field">
            <label class="label" for="upload">{a:say('Upload a new one', 'Neu hochladen')}</label>
            <input type="file" id="upload" data-upload="{@section}"><xsl:copy-of select="@accept"/></input>
            <p class="hint" role="status"/>
        </div>
    </xsl:template>

    <xsl:template match="kit:address" mode="kit">
        <form class="form" data-address="">
            <div class="field">
                <label class="label" for="address">{a:say('Address', 'Adresse')}</label>
                <p class="hint" id="address-hint">{a:say('Such as https://example.org/ or name@example.org',
                    'Etwa https://example.org/ oder name@example.org')}</p>
                <input id="address" name="address" required="" aria-describedby="address-hint" autofocus=""/>
            </div>
            <button class="button primary">{a:say('Use this address', 'Diese Adresse verwenden')}</button>
        </form>
    </xsl:template>
</xsl:stylesheet>
