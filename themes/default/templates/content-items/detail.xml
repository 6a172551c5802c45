<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
                <pIfNotEmpty class="meta">
                    <if-property name="newsDate">
                        <news-datetime>
                            <time>
                                <news-date>
                                    <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                                    <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                                </news-date>
                            </time>
                        </news-datetime>
                    </if-property>
                    <if-not-empty property="author">
                        <span><show-text>item/by</show-text><space/><show-property name="author"/></span>
                    </if-not-empty>
                </pIfNotEmpty>
            </header>
            <include file="fragments/images.xml"/>
            <div class="prose"><main-text/></div>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
