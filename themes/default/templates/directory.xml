<?xml version="1.0" encoding="UTF-8"?>
<!-- The directory, and the services page. -->
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap overview">
            <h1><show-document-title/></h1>
            <directory>
                <div class="directory">
                    <directory-category>
                        <section>
                            <h2><a><directory-title/></a></h2>
                            <pIfNotEmpty><directory-description/></pIfNotEmpty>
                            <divIfNotEmpty>
                                <ul>
                                    <directory-item><li class="promoted"><a><directory-title/></a></li></directory-item>
                                    <directory-subcategory><li><a><directory-title/></a></li></directory-subcategory>
                                </ul>
                            </divIfNotEmpty>
                        </section>
                    </directory-category>
                </div>
            </directory>
        </div>
    </block>
</page-layout>
