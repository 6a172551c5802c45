<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <pIfNotEmpty class="lead"><mpa-summary/></pIfNotEmpty>
        <mpa-sections>
            <nav with-label="contents" with-label-module="foundry">
                <ol>
                    <mpa-section>
                        <li><a><mpa-section-title/></a></li>
                    </mpa-section>
                </ol>
            </nav>
        </mpa-sections>
        <mpa-current-sections>
            <mpa-current-section>
                <section>
                    <h2><mpa-current-section-title/></h2>
                    <mpa-current-section-content/>
                </section>
            </mpa-current-section>
        </mpa-current-sections>
        <p class="tabs">
            <mpa-prev-page-link>
                <a rel="prev"><show-text module="foundry">previous</show-text></a>
            </mpa-prev-page-link>
            <mpa-next-page-link>
                <a rel="next"><show-text module="foundry">next</show-text></a>
            </mpa-next-page-link>
            <mpa-all-sections-link>
                <a><show-text module="foundry">all-sections</show-text></a>
            </mpa-all-sections-link>
        </p>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
