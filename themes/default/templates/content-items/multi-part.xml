<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <if-content-item>
        <article>
            <header class="page-header">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><mpa-summary/></pIfNotEmpty>
            </header>
            <mpa-sections>
                <nav class="contents" with-label="parts/contents">
                    <h2><show-text>parts/contents</show-text></h2>
                    <ol><mpa-section><li><a><mpa-section-title/></a></li></mpa-section></ol>
                </nav>
            </mpa-sections>
            <include file="fragments/images.xml"/>
            <mpa-current-sections>
                <mpa-current-section>
                    <section class="prose part">
                        <h2><mpa-current-section-title/></h2>
                        <mpa-current-section-content/>
                    </section>
                </mpa-current-section>
            </mpa-current-sections>
            <divIfNotEmpty class="pager">
                <mpa-prev-page-link><a rel="prev"><show-text>pager/previous</show-text></a></mpa-prev-page-link>
                <mpa-next-page-link><a rel="next"><show-text>pager/next</show-text></a></mpa-next-page-link>
                <mpa-all-sections-link><a><show-text>parts/all</show-text></a></mpa-all-sections-link>
            </divIfNotEmpty>
            <include file="fragments/attachments.xml"/>
        </article>
    </if-content-item>
</content-item-layout>
