<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
        <dl>
            <dt><show-text module="foundry">when</show-text></dt>
            <dd>
                <start-date>
                    <date-format lang="de"><day/>.<month/>.<year/></date-format>
                    <date-format default="true">
                        <day/>
                        <space/>
                        <month-name/>
                        <space/>
                        <year/>
                    </date-format>
                </start-date>
                <space/>
                <start-time/>
                <if-end-date>
                    <span> – </span>
                    <end-date>
                        <date-format lang="de"><day/>.<month/>.<year/></date-format>
                        <date-format default="true">
                            <day/>
                            <space/>
                            <month-name/>
                            <space/>
                            <year/>
                        </date-format>
                    </end-date>
                </if-end-date>
                <event-date-addendum><p><event-date-addendum-text/></p></event-date-addendum>
            </dd>
            <location>
                <dt><show-text module="foundry">where</show-text></dt>
                <dd><location-text/></dd>
            </location>
            <main-contributor>
                <dt><show-text module="foundry">who</show-text></dt>
                <dd><main-contributor-text/></dd>
            </main-contributor>
            <event-type>
                <dt><show-text module="foundry">kind</show-text></dt>
                <dd><event-type-text/></dd>
            </event-type>
        </dl>
        <include file="parts/images.xml"/>
        <if-main-text><div class="text"><main-text/></div></if-main-text>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
