<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <if-property name="newsDate">
            <p class="note">
                <news-datetime>
                    <time>
                        <news-date>
                            <date-format lang="de"><day/>.<month/>.<year/></date-format>
                            <date-format default="true">
                                <day/>
                                <space/>
                                <month-name/>
                                <space/>
                                <year/>
                            </date-format>
                        </news-date>
                    </time>
                </news-datetime>
            </p>
        </if-property>
        <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
        <include file="parts/images.xml"/>
        <if-main-text><div class="text"><main-text/></div></if-main-text>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
